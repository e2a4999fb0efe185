#pragma once

#include "render/SurfacePainter.h"

namespace diorama {

/// Draws the scene's meshes.
class SurfacePass {
public:
    void prepare(const Frame& frame, const DrawList& list);
    bool uses(Shading shading) const;

    void drawSolid(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, UserPrograms& userPrograms) const;
    void drawBlended(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, UserPrograms& userPrograms) const;

    const Instances& instances() const { return m_instances; }

private:
    Instances m_instances;
    SurfaceDraws m_draws;
};

} // namespace diorama
