#pragma once

#include "render/draw/SurfacePainter.h"

namespace diorama {

/// Fills the cuts that clip planes make through closed meshes.
class CapPass {
public:
    /// Draws the caps after the solid surfaces. `instances` and `lighting` are those of the surface pass, the latter
    /// without its clip planes.
    void draw(Gpu& gpu, const Frame& frame, const Instances& instances, const ShaderInputs& lighting,
              std::span<const PlacedClipPlane> planes);

private:
    Instances m_sheet; ///< A square in the plane, which the stencil trims to the cut.
};

} // namespace diorama
