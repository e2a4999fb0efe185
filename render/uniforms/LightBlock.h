#pragma once

#include "core/shading/Lighting.h"
#include "render/gl/Objects.h"
#include "render/uniforms/ShaderInputs.h"

namespace diorama {

/// The uniform block of lighting.glsl.
class LightBlock {
public:
    /// `shadowed` lists the lights that have shadow maps, in the order of those.
    void upload(std::vector<PlacedLight> lights, std::span<const NodeId> shadowed, const View& view);
    /// The counts of each type are defines, which lets the shader's loops be unrolled.
    void addTo(ShaderInputs& inputs) const;

private:
    gl::Buffer m_buffer;
    std::array<int, 3> m_counts{};
};

} // namespace diorama
