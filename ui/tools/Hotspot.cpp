#include "ui/tools/Hotspot.h"

#include "core/Text.h"
#include "ui/tools/MoveDrag.h"
#include "ui/tools/NavigationDrags.h"
#include "ui/tools/RotateDrag.h"
#include "ui/tools/ScaleDrag.h"
#include "ui/viewport/AxisWidget.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

std::optional<Gizmo> gizmoIn(const Viewport& viewport) {
    const Workspace& workspace = viewport.workspace();
    const Tools& tools = viewport.tools();
    std::vector<NodeId> ids = tools.transforms() ? workspace.movable() : std::vector<NodeId>();
    if (ids.empty())
        return {};
    const View view = viewport.view();
    const Transformer frame(workspace.scene(), workspace.document.poses(), std::move(ids), tools.optionsIn(view));
    if (!isFinite(frame.pivot()) || !isInFront(view, frame.pivot()) || frame.pivot() == view.eye)
        return {};
    return Gizmo(tools.tool, view, frame.pivot(), frame.axes());
}

Hotspot Hotspot::at(const Viewport& viewport, QPointF pixel) {
    constexpr double gripReachInPixels = 8;
    const View view = viewport.view();
    Hotspot hot;
    hot.navigation = axisWidgetNavigationAt(view, pixel);
    if (hot.navigation || viewport.tools().modal)
        return hot;
    for (const Grip& grip : gripsIn(viewport))
        if (glm::distance(view.toPixel(grip.position), toVec(pixel)) <= gripReachInPixels)
            hot.grip = grip;
    if (hot.grip)
        return hot;
    if (const auto gizmo = gizmoIn(viewport))
        hot.handle = gizmo->handleAt(pixel);
    return hot;
}

QString Hotspot::hint() const {
    if (navigation)
        return navigationHint(*navigation);
    if (grip)
        return Text::tr("Drag: %1").arg(grip->name);
    return handle ? Text::tr("Drag the handle, or press it and type a number    Ctrl: snap") : QString();
}

DragPtr Hotspot::startEditing(Viewport& viewport, QPointF pixel) const {
    if (grip)
        return startGripDrag(viewport.workspace(), *grip);
    const std::optional<Gizmo> gizmo = gizmoIn(viewport);
    if (!handle || !gizmo)
        return nullptr;
    switch (gizmo->tool) {
    case Tool::Move: return startMoveDrag(viewport, *gizmo, *handle, pixel);
    case Tool::Rotate: return startRotateDrag(viewport, *gizmo, *handle, pixel);
    default: return startScaleDrag(viewport, *gizmo, *handle, pixel);
    }
}

} // namespace diorama
