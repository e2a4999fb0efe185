#pragma once

#include "ui/tools/Drag.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// Starts measuring from the point under a pixel. The result stays in Tools::ruler after the drag.
DragPtr startRulerDrag(Viewport& viewport, QPointF pixel);

} // namespace diorama
