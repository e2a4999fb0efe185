#include "render/passes/SkyPass.h"

namespace diorama {

void drawSky(Gpu& gpu, const Frame& frame, const Environment& environment) {
    if (!environment.hasSky() || !frame.scene.world.sky.visible || frame.isTransparent)
        return;
    ShaderInputs inputs;
    inputs.addWorld(frame.scene.world);
    environment.addTo(inputs, gpu, frame);
    gl::Program& program = gpu.programs.use("screen.vert", "sky.frag", inputs.defines);
    inputs.applyTo(program);

    // An orthographic view would see one point of the sky, so it too gets a perspective.
    View view = frame.view;
    view.camera.projection = Projection::Perspective;
    view.orientation = Mat3(1);
    const QRectF part = view.drawnPart();
    const Vec3 corner = view.rayThrough({part.left(), part.bottom()}).direction;
    program.set("screenToEye", Mat3(Vec3(part.width(), 0, 0) * view.pixelSize(1),
                                    Vec3(0, part.height(), 0) * view.pixelSize(1), corner));

    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glDepthMask(GL_FALSE);
    gpu.drawQuad();
    gl::resetState();
}

} // namespace diorama
