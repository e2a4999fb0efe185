#pragma once

#include "render/cache/Gpu.h"
#include "render/frame/Frame.h"

namespace diorama {

/// Copies a picture to the bound framebuffer. With `encodes`, it goes from the scene's colours to the screen's.
/// With `stretches`, the picture may have another size than the frame.
void present(Gpu& gpu, const Frame& frame, GLuint picture, bool encodes, bool stretches = false);

} // namespace diorama
