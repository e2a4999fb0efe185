#include "render/passes/PresentPass.h"

namespace diorama {

void present(Gpu& gpu, const Frame& frame, GLuint picture) {
    glViewport(0, 0, frame.view.size.width(), frame.view.size.height());
    gpu.programs.use("screen.vert", "present.frag", gl::Defines().flag("SRGB", frame.isSrgb()));
    gl::bindTexture(0, picture);
    gpu.drawQuad();
}

} // namespace diorama
