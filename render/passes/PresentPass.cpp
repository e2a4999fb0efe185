#include "render/passes/PresentPass.h"

namespace diorama {

void present(Gpu& gpu, const Frame& frame, GLuint picture, Presentation how) {
    glViewport(0, 0, frame.view.drawnPart().width(), frame.view.drawnPart().height());
    // An sRGB texture already holds what the screen wants, if the driver can be kept from decoding it.
    const bool isSrgb = how.encodes && frame.isSrgb();
    const bool readsRaw = isSrgb && !frame.isTransparent && gpu.canSkipSrgbDecoding();
    gpu.programs.use("screen.vert", "present.frag",
                     gl::Defines().flag("SRGB", isSrgb && !readsRaw).flag("TRANSPARENT", frame.isTransparent));
    gl::bindTexture(0, picture);
    gl::setSampling(GL_TEXTURE_2D, how.stretches ? GL_LINEAR : GL_NEAREST, GL_CLAMP_TO_EDGE);
    if (isSrgb && gpu.canSkipSrgbDecoding())
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, readsRaw ? GL_SKIP_DECODE_EXT : GL_DECODE_EXT);
    gpu.drawQuad();
    gl::setSampling(GL_TEXTURE_2D, GL_LINEAR, GL_CLAMP_TO_EDGE);
}

} // namespace diorama
