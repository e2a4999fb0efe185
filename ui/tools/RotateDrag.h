#pragma once

#include "ui/tools/Drag.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// Starts rotating the selection by one of the gizmo's rings.
DragPtr startRotateDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel);

} // namespace diorama
