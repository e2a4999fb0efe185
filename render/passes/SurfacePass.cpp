#include "render/passes/SurfacePass.h"

#include <algorithm>

namespace diorama {

void SurfacePass::prepare(const Frame& frame, const DrawList& list) {
    m_instances.gather(frame, frame.view, list.batches());
    m_draws = SurfaceDraws(frame, m_instances);
}

bool SurfacePass::uses(Shading shading) const {
    const auto matches = [shading](const SurfaceDraw& draw) { return draw.variant.shading == shading; };
    return std::ranges::any_of(m_draws.solid, matches) || std::ranges::any_of(m_draws.blended, matches);
}

void SurfacePass::drawSolid(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs,
                            UserPrograms& userPrograms) const {
    SurfacePainter painter(gpu, frame, m_instances, inputs, &userPrograms);
    glEnable(GL_DEPTH_TEST);
    for (const SurfaceDraw& draw : m_draws.solid)
        painter.draw(draw);
    gl::resetState();
}

void SurfacePass::drawBlended(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs,
                              UserPrograms& userPrograms) const {
    SurfacePainter painter(gpu, frame, m_instances, inputs, &userPrograms);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_FALSE);
    for (const SurfaceDraw& draw : m_draws.blended) {
        gl::blendOver();
        if (draw.surface->blend == Blend::Additive)
            glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        painter.draw(draw);
    }
    gl::resetState();
}

} // namespace diorama
