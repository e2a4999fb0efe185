#include "ui/tools/ViewportDrops.h"

#include "core/edit/AssetEdits.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"
#include "ui/keyboard/Typing.h"
#include "ui/tools/ViewportControls.h"
#include "ui/widgets/FileDialogs.h"

#include <QDropEvent>
#include <QFileInfo>

namespace diorama {

ViewportDrops::ViewportDrops(Viewport& viewport) : QObject(&viewport), m_viewport(viewport) {
    viewport.controls().setAcceptDrops(true);
    viewport.controls().installEventFilter(this);
}

bool ViewportDrops::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::DragLeave)
        m_viewport.controls().setHovered({});
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove && event->type() != QEvent::Drop)
        return false;
    auto& drop = *static_cast<QDropEvent*>(event);
    Workspace& workspace = m_viewport.workspace();
    const auto* material = dynamic_cast<const MaterialDrag*>(drop.mimeData());
    const QStringList files = localFilesIn(drop.mimeData());
    if (material ? &material->document != &workspace.document : files.isEmpty())
        return false;
    const bool isImage = isOneImageFile(drop.mimeData());
    if (event->type() == QEvent::Drop)
        workspace.document.cancelEditing();
    const auto hit =
        event->type() == QEvent::Drop ? m_viewport.meshAt(drop.position()) : m_viewport.meshAtOnce(drop.position());
    drop.setDropAction(Qt::CopyAction);
    drop.accept();
    m_viewport.controls().setHovered(hit && (material || isImage) && event->type() != QEvent::Drop ? hit->node
                                                                                                   : NodeId());
    if (event->type() != QEvent::Drop)
        return true;

    finishTyping();
    if (isImage)
        dropImage(files[0], hit);
    else if (!material)
        Q_EMIT filesDropped(files, m_viewport.surfaceAt(drop.position()));
    else if (hit)
        workspace.edit(tr("Assign Material"), [&](Transaction& edit) {
            assignMaterial(edit, {&hit->node, 1}, hit->slot, material->id);
        });
    return true;
}

void ViewportDrops::dropImage(const QString& path, const std::optional<Pick>& hit) {
    Workspace& workspace = m_viewport.workspace();
    if (!hit) {
        Q_EMIT workspace.announced(tr("Drop an image on an object to texture it."));
        return;
    }
    workspace.jobs.start(tr("Loading %1").arg(fileNameOf(path)),
                         [&workspace, path, id = hit->node, slot = hit->slot](Progress&) {
                             return [&workspace, id, slot, texture = loadTexture(path)] {
                                 if (const Node* node = workspace.scene().nodes.find(id); node && node->instance())
                                     workspace.edit(tr("Apply %1").arg(texture.name),
                                                    [&](Transaction& edit) { paintPart(edit, id, slot, texture); });
                             };
                         });
}

} // namespace diorama
