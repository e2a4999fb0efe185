#include "render/passes/GridPass.h"

namespace diorama {

void drawGrid(Gpu& gpu, const Frame& frame) {
    if (!frame.overlays.grid)
        return;
    const Overlays::Grid& grid = *frame.overlays.grid;
    // The two axes that lie in the grid's plane.
    const int u = (grid.normalAxis + 1) % 3, v = (grid.normalAxis + 2) % 3;
    const Mat3 axes(1);
    Vec3 center = grid.center;
    center[grid.normalAxis] = 0;

    // The fine lines fade as the view draws back, and the next power of ten takes over.
    const double level = std::log10(grid.reach / 8), spacing = std::pow(10, std::floor(level));
    const Vec2 cells = Vec2(center[u], center[v]) / spacing;
    const Mat4 planeToWorld(Vec4(axes[u] * spacing, 0), Vec4(axes[v] * spacing, 0), Vec4(0), Vec4(center, 1));

    const ColorSpace space = frame.scene.world.colorSpace;
    constexpr Vec3 roughLuma(0.3, 0.6, 0.1);
    const bool hasLightBackground = glm::dot(toDisplay(frame.scene.world.background, space), roughLuma) > 0.5;
    const Vec3 axisColors[] = {{0.9, 0.33, 0.33}, {0.45, 0.76, 0.3}, {0.33, 0.56, 0.96}};

    gl::Program& program = gpu.programs.use("grid.vert", "grid.frag");
    program.set("planeToClip", frame.view.projection() * (frame.view.worldToEye() * planeToWorld));
    program.set("reach", grid.reach / spacing);
    program.set("phase", glm::mod(cells, 100.0));
    program.set("origin", -cells);
    program.set("levelBlend", level - std::floor(level));
    program.set("lineColor", fromDisplay(Vec3(hasLightBackground ? 0.1 : 0.56), space));
    program.set("firstAxisColor", fromDisplay(axisColors[u], space));
    program.set("secondAxisColor", fromDisplay(axisColors[v], space));

    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_FALSE);
    // A floor that lies in the grid's plane hides it rather than flickering through it.
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(1, 8);
    gl::blendOver();
    gpu.drawQuad();
    gl::resetState();
}

} // namespace diorama
