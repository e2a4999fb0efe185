#pragma once

#include "render/draw/DrawCursor.h"
#include "render/draw/SurfacePainter.h"

#include <deque>

namespace diorama {

/// Draws the scene's meshes.
class SurfacePass {
public:
    /// Culls the meshes and lists their draws. Call it at the start of each picture.
    void prepare(const Frame& frame, const DrawList& list);
    /// Whether any of the draws has that shading.
    bool uses(Shading shading) const;

    /// These go on from where they stopped, and say whether they are done.
    bool drawSolid(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, UserPrograms& userPrograms,
                   TimeSlice& slice);
    bool drawBlended(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, UserPrograms& userPrograms,
                     TimeSlice& slice);

    const Instances& instances() const { return m_instances; }

    size_t drawCalls() const { return m_draws.solid.size() + m_draws.blended.size(); }
    size_t triangles() const { return m_triangles; }
    size_t points() const { return m_points; }

private:
    Instances m_instances;
    SurfaceDraws m_draws;
    DrawCursor m_solidCursor, m_blendedCursor;
    std::deque<MeshPart> m_pieces; ///< The single triangles that are drawn when there is no depth buffer.
    size_t m_triangles = 0, m_points = 0;
};

} // namespace diorama
