#pragma once

#include "render/draw/SurfacePainter.h"

#include <map>

namespace diorama {

/// Fills the cuts that clip planes make through meshes, and draws their outlines.
class CapPass {
public:
    /// Draws after the solid surfaces. `instances` and `lighting` are those of the surface pass, the latter without its
    /// clip planes.
    void draw(Gpu& gpu, const Frame& frame, const Instances& instances, const ShaderInputs& lighting,
              std::span<const PlacedClipPlane> planes);

    /// Returns whether it has let go of meshes that it had drawn.
    bool sceneChanged(const ChangeSet& changes);

private:
    /// The CrossSection of one clip plane, as meshes in the world.
    struct SectionMeshes {
        GeometryPtr outline;
        GeometryPtr fans; ///< A fan of triangles for each loop. Where they do not cancel out lies the cap.
    };

    const SectionMeshes& sectionOf(const Frame& frame, const PlacedClipPlane& plane);
    Box markInside(Gpu& gpu, const Frame& frame, const Instances& instances, const PlacedClipPlane& plane);
    void drawCap(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, const PlacedClipPlane& plane,
                 const Box& solids);
    void drawOutline(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, const PlacedClipPlane& plane);

    Instances m_single; ///< Holds whichever mesh of the pass's own is being drawn.
    std::map<NodeId, SectionMeshes> m_sections;
};

} // namespace diorama
