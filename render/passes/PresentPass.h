#pragma once

#include "render/cache/Gpu.h"
#include "render/frame/Frame.h"

namespace diorama {

/// What present() does to a picture while it copies it.
struct Presentation {
    bool encodes = false;   ///< The picture is in the scene's colour space, and must be turned into the screen's.
    bool stretches = false; ///< The picture has another size than the frame, and so is filtered.
};

/// Copies the texture `picture` to the bound framebuffer.
void present(Gpu& gpu, const Frame& frame, GLuint picture, Presentation how);

} // namespace diorama
