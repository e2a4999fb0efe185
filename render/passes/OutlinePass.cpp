#include "render/passes/OutlinePass.h"

namespace diorama {

namespace {

/// Points are drawn large enough to run together, so that a cloud gets one outline rather than one around each point,
/// which would hide its colours. Many points lie closer, and would be slow to draw that large.
double maskPointSize(size_t pointCount) {
    constexpr double pixelsToFill = 2e7;
    return std::clamp(std::sqrt(pixelsToFill / double(pointCount + 1)), 3.0, 16.0);
}

} // namespace

bool OutlinePass::drawMask(Gpu& gpu, const Frame& frame, std::span<const NodeId> ids) {
    const std::vector<Batch> batches = batchNodes(frame.scene, ids);
    if (batches.empty())
        return false;

    m_instances.gather(frame, frame.view, batches);
    m_mask.prepare({frame.view.size, GL_RGBA8, 1, false});
    gl::clear(Vec4(0));
    gl::Program& program = gpu.programs.use("mask.vert", "mask.frag");
    program.set("projection", frame.view.projection());
    for (const InstanceRun& run : m_instances.runs()) {
        for (const MeshPart& part : (*run.geometry)->data().parts) {
            if (part.primitive == Primitive::Points)
                program.set("pointSize", maskPointSize(size_t(part.count) * run.count));
            m_instances.draw(gpu, run, part);
        }
    }
    gl::resetState();
    return true;
}

void OutlinePass::dimOutside(Gpu& gpu, bool hasMask) const {
    gl::Program& program = gpu.programs.use("screen.vert", "dim.frag");
    gl::bindTexture(0, hasMask ? m_mask.texture() : 0);
    program.set("hasMask", hasMask ? 1.0 : 0.0);
    gl::blendOver();
    gpu.drawQuad();
    gl::resetState();
}

void OutlinePass::drawEdges(Gpu& gpu, const Frame& frame, const Vec3& color) const {
    gl::Program& program = gpu.programs.use("screen.vert", "outline.frag");
    gl::bindTexture(0, m_mask.texture());
    program.set("reach", frame.overlays.outlineWidth / Vec2(frame.view.size.width(), frame.view.size.height()));
    program.set("color", color);
    gl::blendOver();
    gpu.drawQuad();
    gl::resetState();
}

} // namespace diorama
