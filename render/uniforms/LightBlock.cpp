#include "render/uniforms/LightBlock.h"

#include <algorithm>

namespace diorama {
namespace {

/// `Light` in lighting.glsl, laid out as std140. Everything is in eye space.
struct GpuLight {
    glm::vec3 position;
    float cosCutoff;
    glm::vec3 direction;
    float exponent;
    glm::vec4 ambient, diffuse, specular, attenuation;
};

} // namespace

void LightBlock::upload(std::vector<PlacedLight> lights, std::span<const NodeId> shadowed, const View& view) {
    std::ranges::stable_sort(lights, {}, [](const PlacedLight& placed) { return placed.light.type; });
    m_counts = {};
    std::vector<GpuLight> block(std::max<size_t>(lights.size(), 1));
    for (size_t i = 0; i < lights.size(); ++i) {
        const Light& light = lights[i].light;
        ++m_counts[size_t(light.type)];
        block[i] = {(lights[i].position - view.eye) * view.orientation,
                    float(light.cutoff >= 180 ? -2 : cosSin(light.cutoff).x),
                    lights[i].direction * view.orientation,
                    float(light.cutoff >= 180 ? 0 : light.exponent),
                    Vec4(light.ambient * light.intensity, 0),
                    Vec4(light.diffuse * light.intensity, 0),
                    Vec4(light.specular * light.intensity, 0),
                    Vec4(light.attenuation, std::ranges::find(shadowed, lights[i].node) - shadowed.begin())};
    }
    glBindBuffer(GL_UNIFORM_BUFFER, m_buffer.name());
    glBufferData(GL_UNIFORM_BUFFER, GLsizeiptr(block.size() * sizeof(GpuLight)), block.data(), GL_STREAM_DRAW);
}

void LightBlock::addTo(ShaderInputs& inputs) const {
    inputs.defines.number("DIRECTIONAL_END", m_counts[0])
        .number("POINT_END", m_counts[0] + m_counts[1])
        .number("LIGHT_COUNT", m_counts[0] + m_counts[1] + m_counts[2]);
    inputs.setters.emplace_back([this](const gl::Program& program) {
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, m_buffer.name());
        program.bindBlock("Lights", 0);
    });
}

} // namespace diorama
