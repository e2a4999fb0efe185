#pragma once

#include "render/cache/Gpu.h"
#include "render/frame/Frame.h"

namespace diorama {

/// Draws the overlay grid, if the frame has one, behind whatever is already in the depth buffer.
void drawGrid(Gpu& gpu, const Frame& frame);

} // namespace diorama
