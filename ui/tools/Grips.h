#pragma once

#include "ui/tools/Drag.h"

namespace diorama {

/// A dot on a light or camera that drags one of its settings.
struct Grip {
    QString name;
    Vec3 position{0};
    /// Edits the scene as it was before the drag, and returns the new amount.
    std::function<QString(Transaction&, const Vec2& pixel)> drag;
    double ringRadius = 0; ///< In the world. Above zero, a circle about the node passes through the grip.
    Vec3 origin{0};
};

/// Those of the selected lights and cameras: aim, cone, reach, field of view, near and far.
std::vector<Grip> gripsIn(const Viewport& viewport);
void paintGrip(QPainter& painter, const View& view, const Grip& grip, bool isHot);
DragPtr startGripDrag(Workspace& workspace, const Grip& grip);

} // namespace diorama
