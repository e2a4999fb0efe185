#include "render/passes/SurfacePass.h"

#include "render/draw/PaintersOrder.h"

#include <algorithm>

namespace diorama {

void SurfacePass::prepare(const Frame& frame, const DrawList& list) {
    m_instances.gather(frame, frame.view, list.batches(), frame.samples);
    m_draws = SurfaceDraws(frame, m_instances);
    const bool mayShowInsides = !list.clipPlanes().empty() || frame.mode == ViewMode::Overdraw || !frame.hasDepthBuffer;
    for (SurfaceDraw& draw : m_draws.solid) {
        if (draw.variant.raster != Raster::Triangles || draw.variant.shading == Shading::Custom)
            continue;
        // Sifting a part projects all the vertices of its mesh, which does not pay for a small part.
        draw.skipsTinyTriangles =
            draw.run.isDense && draw.part->count > (*draw.run.geometry)->data().positions.size() / 2;
        // The far side of a solid cannot be seen, so a draft need not draw it.
        const bool hasHoles = draw.variant.has(Feature::CutOut) || draw.run.mesh->slotCount() > 1;
        if (draw.run.hidesBacks && !mayShowInsides && !hasHoles && draw.cull == Cull::None)
            draw.cull = draw.style->frontFace == Winding::Anticlockwise ? Cull::Back : Cull::Front;
    }
    m_solidCursor = m_blendedCursor = {};
    m_triangles = m_points = 0;
    for (const InstanceRun& run : m_instances.runs()) {
        m_triangles += (*run.geometry)->data().count(Primitive::Triangles) * run.count;
        m_points += (*run.geometry)->data().count(Primitive::Points) * run.count;
    }
    m_pieces.clear();
    if (!frame.hasDepthBuffer && frame.mode != ViewMode::Overdraw)
        sortForPainting(m_draws, m_instances, m_pieces);
}

bool SurfacePass::uses(Shading shading) const {
    const auto matches = [shading](const SurfaceDraw& draw) { return draw.variant.shading == shading; };
    return std::ranges::any_of(m_draws.solid, matches) || std::ranges::any_of(m_draws.blended, matches);
}

bool SurfacePass::drawSolid(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, UserPrograms& userPrograms,
                            TimeSlice& slice) {
    SurfacePainter painter(gpu, frame, m_instances, inputs, &userPrograms);
    gl::setEnabled(GL_DEPTH_TEST, frame.mode != ViewMode::Overdraw);
    gl::setEnabled(GL_BLEND, frame.mode == ViewMode::Overdraw);
    glBlendFunc(GL_ONE, GL_ONE);
    // Faces step back a little, so that their wires show whole.
    glPolygonOffset(1.5, 2);
    const bool isDone = m_solidCursor.advance(m_draws.solid, slice, [&](const SurfaceDraw& draw) {
        gl::setEnabled(GL_POLYGON_OFFSET_FILL,
                       frame.mode == ViewMode::WireOverSolid && draw.variant.raster == Raster::Triangles);
        painter.draw(draw);
    });
    gl::resetState();
    return isDone;
}

bool SurfacePass::drawBlended(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, UserPrograms& userPrograms,
                              TimeSlice& slice) {
    SurfacePainter painter(gpu, frame, m_instances, inputs, &userPrograms);
    gl::setEnabled(GL_DEPTH_TEST, frame.hasDepthBuffer);
    glDepthMask(GL_FALSE);
    const bool isDone = m_blendedCursor.advance(m_draws.blended, slice, [&](const SurfaceDraw& draw) {
        gl::blendOver();
        if (draw.surface->blend == Blend::Additive)
            glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        painter.draw(draw);
    });
    gl::resetState();
    return isDone;
}

} // namespace diorama
