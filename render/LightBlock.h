#pragma once

#include "core/scene/Lighting.h"
#include "render/Gpu.h"

namespace diorama {

/// The uniform block of lighting.glsl.
class LightBlock {
public:
    void upload(std::vector<PlacedLight> lights, const View& view);

    /// The counts of each type, which let the shader's loops be unrolled.
    void define(gl::Defines& defines) const;
    void bindTo(const gl::Program& program) const;

private:
    gl::Buffer m_buffer;
    std::array<int, 3> m_counts{};
};

} // namespace diorama
