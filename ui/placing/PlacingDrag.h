#pragma once

#include "ui/placing/Stance.h"
#include "ui/tools/Drag.h"

namespace diorama {

class PlacingTool;

/// Starts the gesture of the placing tool, which must outlive it. It is a click for as long as the cursor stays in its
/// first cell. After that it lays a tile in each cell that the cursor crosses, or with Shift in a whole rectangle.
DragPtr startPlacingDrag(PlacingTool& tool, const Viewport& viewport, QPointF pixel, const Aim& aim,
                         Qt::KeyboardModifiers modifiers);

} // namespace diorama
