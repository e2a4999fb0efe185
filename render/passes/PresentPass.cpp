#include "render/passes/PresentPass.h"

namespace diorama {

void present(Gpu& gpu, const Frame& frame, GLuint picture, bool encodes) {
    glViewport(0, 0, frame.view.drawnPart().width(), frame.view.drawnPart().height());
    gpu.programs.use("screen.vert", "present.frag",
                     gl::Defines().flag("SRGB", encodes && frame.isSrgb()).flag("TRANSPARENT", frame.isTransparent));
    gl::bindTexture(0, picture);
    gpu.drawQuad();
}

} // namespace diorama
