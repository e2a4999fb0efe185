#include "render/passes/OutlinePass.h"

namespace diorama {

bool OutlinePass::drawMask(Gpu& gpu, const Frame& frame, std::span<const NodeId> ids) {
    const std::vector<Batch> batches = batchNodes(frame.scene, ids);
    if (batches.empty())
        return false;

    m_instances.gather(frame, frame.view, batches);
    m_mask.prepare({frame.view.size, GL_RGBA8, 1, false});
    gl::clear(Vec4(0));
    gpu.programs.use("mask.vert", "mask.frag").set("projection", frame.view.projection());
    for (const InstanceRun& run : m_instances.runs())
        for (const MeshPart& part : (*run.geometry)->data().parts)
            m_instances.draw(gpu, run, part);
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
