#pragma once

#include "ui/tools/Drag.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// Starts moving the selection by one of the gizmo's handles.
DragPtr startMoveDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel);

/// Starts sliding the selection by `grabbed`, a point of its surface in the world.
DragPtr startBodyDrag(Viewport& viewport, const Vec3& grabbed, QPointF pixel);

} // namespace diorama
