#pragma once

#include "app/Arguments.h"
#include "render/HeadlessContext.h"

namespace diorama {

/// The kind of context that the command line asks for: OpenGL ES with --gles, and otherwise OpenGL.
inline GraphicsApi graphicsAskedFor(const Arguments& parsed) {
    return parsed.has("gles") ? GraphicsApi::OpenGlEs : GraphicsApi::OpenGl;
}

} // namespace diorama
