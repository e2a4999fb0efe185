#pragma once

#include "render/Frame.h"
#include "render/Gpu.h"

namespace diorama {

/// Copies a picture to the bound framebuffer. With `encodes`, it goes from the scene's colours to the screen's.
void present(Gpu& gpu, const Frame& frame, GLuint picture, bool encodes);

} // namespace diorama
