#pragma once

#include "core/shading/Lighting.h"
#include "render/gl/Objects.h"
#include "render/uniforms/ShaderInputs.h"

namespace diorama {

/// The uniform block of lighting.glsl.
class LightBlock {
public:
    /// Fills the block. `shadowed` lists the lights that have shadow maps, in the order of the maps.
    void upload(std::vector<PlacedLight> lights, std::span<const NodeId> shadowed, const View& view);
    /// Has a pass's shaders read the block. The number of lights of each type is a define, so that their loops can be
    /// unrolled.
    void addTo(ShaderInputs& inputs) const;

private:
    gl::Buffer m_buffer;
    int m_directionalCount = 0;
    int m_pointCount = 0;
    int m_totalCount = 0;
};

} // namespace diorama
