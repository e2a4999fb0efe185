#pragma once

#include "render/draw/SurfacePainter.h"

namespace diorama {

/// Fills the cuts that clip planes make through closed meshes.
class CapPass {
public:
    /// `lighting` is the surface pass's inputs, without its clip planes.
    void draw(Gpu& gpu, const Frame& frame, const Instances& instances, const ShaderInputs& lighting,
              std::span<const PlacedClipPlane> clips);

private:
    Instances m_sheet;
};

} // namespace diorama
