#pragma once

#include "ui/tools/Drag.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// Starts scaling the selection by one of the gizmo's handles.
DragPtr startScaleDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel);

} // namespace diorama
