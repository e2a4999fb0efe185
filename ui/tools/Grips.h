#pragma once

#include "ui/tools/Drag.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// A dot beside a selected light, camera, wall or stairs, by which one of its settings can be dragged.
struct Grip {
    QString name;
    Vec3 position{0}; ///< In the world.
    /// Edits the scene, as it was before the drag, to suit the cursor. Returns the new amount as text.
    std::function<QString(Transaction&, const Vec2& pixel)> drag;
    double ringRadius = 0; ///< In the world. If it is above zero, a circle about the node passes through the grip.
    Vec3 origin{0};        ///< Where the node is, in the world.
};

/// The grips of the selected lights and cameras: aim, cone, reach, field of view, and the near and far planes.
/// A wall or stairs has grips while it alone is selected.
std::vector<Grip> gripsIn(const Viewport& viewport);
/// `isHot` says that the cursor is on it.
void paintGrip(QPainter& painter, const View& view, const Grip& grip, bool isHot);
/// Starts dragging a grip, as one undo step.
DragPtr startGripDrag(Workspace& workspace, const Grip& grip);

} // namespace diorama
