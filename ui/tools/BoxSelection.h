#pragma once

#include "ui/tools/Drag.h"
#include "ui/viewport/Markers.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// Starts dragging out a rectangle, which selects the unlocked meshes and markers in it. Shift adds them to the
/// selection, and Ctrl removes them from it.
DragPtr startBoxSelection(Viewport& viewport, const Markers& markers, QPointF pixel);

} // namespace diorama
