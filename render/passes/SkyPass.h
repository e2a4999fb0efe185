#pragma once

#include "render/uniforms/Environment.h"

namespace diorama {

/// Draws the sky, if it is to be seen, wherever the depth buffer is still empty.
void drawSky(Gpu& gpu, const Frame& frame, const Environment& environment);

} // namespace diorama
