#pragma once

#include "render/Frame.h"
#include "render/Gpu.h"

namespace diorama {

/// Copies the finished picture to the bound framebuffer, encoded for the screen.
void present(Gpu& gpu, const Frame& frame, GLuint picture);

} // namespace diorama
