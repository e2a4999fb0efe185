#pragma once

#include "render/SurfacePainter.h"

#include <deque>

namespace diorama {

/// Draws the scene's meshes.
class SurfacePass {
public:
    void prepare(const Frame& frame, const DrawList& list);
    bool uses(Shading shading) const;

    void drawSolid(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, UserPrograms& userPrograms) const;
    void drawBlended(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, UserPrograms& userPrograms) const;

    const Instances& instances() const { return m_instances; }

    size_t drawCalls() const { return m_draws.solid.size() + m_draws.blended.size(); }
    size_t triangles() const { return m_triangles; }

private:
    Instances m_instances;
    SurfaceDraws m_draws;
    std::deque<MeshPart> m_pieces;
    size_t m_triangles = 0;
};

} // namespace diorama
