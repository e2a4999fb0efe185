#pragma once

#include "ui/tools/Drag.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// Starts orbiting the view, or with Shift panning it. If the tools ask for it, it orbits about the surface under the
/// pixel.
DragPtr startNavigation(Viewport& viewport, QPointF pixel);

/// Starts orbiting, panning or zooming about the view's target, from the controls in the viewport's corner.
DragPtr startCornerDrag(Viewport& viewport, Navigation kind, QPointF pixel);

/// Starts flying: the mouse looks around, and keys move the eye.
DragPtr startFlight(Viewport& viewport);

} // namespace diorama
