#include "ui/tools/ViewportDrops.h"

#include "core/verbs/AssetVerbs.h"
#include "ui/keyboard/Typing.h"
#include "ui/textures/ImageUses.h"
#include "ui/tools/ViewportControls.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/workspace/StepTitles.h"

#include <QDropEvent>

namespace diorama {

ViewportDrops::ViewportDrops(Viewport& viewport) : QObject(&viewport), m_viewport(viewport) {
    viewport.overlay().setAcceptDrops(true);
    viewport.overlay().installEventFilter(this);
}

bool ViewportDrops::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::DragLeave) {
        controlsOf(m_viewport).setHovered({});
        if (m_guest)
            m_guest->leave();
        m_guest = nullptr;
    }
    if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop)
        return false;
    auto& dropEvent = *static_cast<QDropEvent*>(event);
    if (!accepts(*dropEvent.mimeData()))
        return false;
    dropEvent.setDropAction(Qt::CopyAction);
    dropEvent.accept();
    if (const auto* guest = dynamic_cast<const ViewportDrag*>(dropEvent.mimeData()); guest && guest->isFor(m_viewport))
        passToGuest(*guest, dropEvent);
    else if (type == QEvent::Drop)
        drop(dropEvent);
    else
        showTarget(dropEvent);
    return true;
}

bool ViewportDrops::accepts(const QMimeData& data) const {
    // A material's id means nothing in another document.
    if (const auto* material = dynamic_cast<const MaterialDrag*>(&data))
        return &material->document == &m_viewport.workspace().document;
    const auto* guest = dynamic_cast<const ViewportDrag*>(&data);
    return (guest && guest->isFor(m_viewport)) || !localFilesIn(&data).isEmpty();
}

void ViewportDrops::passToGuest(const ViewportDrag& guest, const QDropEvent& event) {
    if (event.type() == QEvent::Drop) {
        m_guest = nullptr;
        finishTyping();
        guest.drop(m_viewport, event.position(), event.modifiers());
    } else {
        m_guest = &guest;
        guest.hover(m_viewport, event.position(), event.modifiers());
    }
}

void ViewportDrops::showTarget(const QDropEvent& event) {
    const QStringList files = localFilesIn(event.mimeData());
    const bool paintsMesh =
        dynamic_cast<const MaterialDrag*>(event.mimeData()) || (areImageFiles(files) && !areImagesOfSky(files));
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
    if (areImageFiles(files))
        useDroppedImages(workspace, files, {.part = hit});
    else if (!material)
        Q_EMIT filesDropped(files, m_viewport.surfaceAt(event.position()));
    else if (!hit)
        Q_EMIT workspace.announced(tr("Drop a material on an object to give it that material."));
    else
        workspace.edit(stepTitle(tr("Assign Material"), workspace.scene(), std::vector{hit->node}),
                       [&](Transaction& edit) {
                           runVerb(edit, verbs::AssignMaterial{{hit->node}, material->id, int(hit->slot)});
                       });
}

} // namespace diorama
