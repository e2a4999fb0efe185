#include "ui/tools/ViewportDrops.h"

#include "core/edit/AssetEdits.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"
#include "core/verbs/AssetVerbs.h"
#include "ui/keyboard/Typing.h"
#include "ui/tools/ViewportControls.h"
#include "ui/widgets/FileDialogs.h"

#include <QDropEvent>
#include <QFileInfo>

namespace diorama {

ViewportDrops::ViewportDrops(Viewport& viewport) : QObject(&viewport), m_viewport(viewport) {
    viewport.overlay().setAcceptDrops(true);
    viewport.overlay().installEventFilter(this);
}

bool ViewportDrops::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::DragLeave)
        controlsOf(m_viewport).setHovered({});
    if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop)
        return false;
    auto& dropEvent = *static_cast<QDropEvent*>(event);
    if (!accepts(*dropEvent.mimeData()))
        return false;
    dropEvent.setDropAction(Qt::CopyAction);
    dropEvent.accept();
    if (type == QEvent::Drop)
        drop(dropEvent);
    else
        showTarget(dropEvent);
    return true;
}

bool ViewportDrops::accepts(const QMimeData& data) const {
    // A material's id means nothing in another document.
    if (const auto* material = dynamic_cast<const MaterialDrag*>(&data))
        return &material->document == &m_viewport.workspace().document;
    return !localFilesIn(&data).isEmpty();
}

void ViewportDrops::showTarget(const QDropEvent& event) {
    const bool paintsMesh = dynamic_cast<const MaterialDrag*>(event.mimeData()) || isOneImageFile(event.mimeData());
    const std::optional<Pick> hit = m_viewport.meshAtOnce(event.position());
    controlsOf(m_viewport).setHovered(hit && paintsMesh ? hit->node : NodeId());
}

void ViewportDrops::drop(const QDropEvent& event) {
    Workspace& workspace = m_viewport.workspace();
    // A dialog's preview is cancelled first, so that the drop does not land on an object that goes with it.
    workspace.document.cancelEditing();
    const std::optional<Pick> hit = m_viewport.meshAt(event.position());
    controlsOf(m_viewport).setHovered({});
    finishTyping();

    const auto* material = dynamic_cast<const MaterialDrag*>(event.mimeData());
    const QStringList files = localFilesIn(event.mimeData());
    if (isOneImageFile(event.mimeData()))
        dropImage(files.front(), hit);
    else if (!material)
        Q_EMIT filesDropped(files, m_viewport.surfaceAt(event.position()));
    else if (hit)
        workspace.edit(tr("Assign Material"), [&](Transaction& edit) {
            runVerb(edit, verbs::AssignMaterial{{hit->node}, material->id, int(hit->slot)});
        });
}

void ViewportDrops::dropImage(const QString& path, const std::optional<Pick>& hit) {
    Workspace& workspace = m_viewport.workspace();
    if (!hit) {
        Q_EMIT workspace.announced(tr("Drop an image on an object to texture it."));
        return;
    }
    const auto load = [&workspace, path, id = hit->node, slot = hit->slot](Progress&) -> Jobs::Finish {
        return [&workspace, id, slot, texture = loadTexture(path)] {
            // The object may have been deleted while the image was loading.
            const Node* node = workspace.scene().nodes.find(id);
            if (!node || !node->instance())
                return;
            workspace.edit(tr("Apply %1").arg(texture.name),
                           [&](Transaction& edit) { paintPart(edit, id, slot, texture); });
        };
    };
    workspace.jobs.start(tr("Loading %1").arg(fileNameOf(path)), load);
}

} // namespace diorama
