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
    glm::vec4 ambient, diffuse, specular;
    glm::vec4 attenuation; ///< The constant, linear and quadratic terms, and then the index of its shadow.
};

GpuLight gpuLightOf(const PlacedLight& placed, size_t shadowIndex, const View& view) {
    const Light& light = placed.light;
    // As in OpenGL, a cutoff of 180° turns the cone off, with its exponent. No cosine is below -2.
    const bool hasCone = light.cutoff < 180;
    return {.position = (placed.position - view.eye) * view.orientation,
            .cosCutoff = hasCone ? float(cosSin(light.cutoff).x) : -2,
            .direction = placed.direction * view.orientation,
            .exponent = hasCone ? float(light.exponent) : 0,
            .ambient = Vec4(light.ambient * light.intensity, 0),
            .diffuse = Vec4(light.diffuse * light.intensity, 0),
            .specular = Vec4(light.specular * light.intensity, 0),
            .attenuation = Vec4(light.attenuation, shadowIndex)};
}

} // namespace

void LightBlock::upload(std::vector<PlacedLight> lights, std::span<const NodeId> shadowed, const View& view) {
    // The shader wants directional lights first, then point lights, then spot lights, which is the order of LightType.
    const auto typeOf = [](const PlacedLight& placed) { return placed.light.type; };
    std::ranges::stable_sort(lights, {}, typeOf);
    m_directionalCount = int(std::ranges::count(lights, LightType::Directional, typeOf));
    m_pointCount = int(std::ranges::count(lights, LightType::Point, typeOf));
    m_totalCount = int(lights.size());

    // A buffer that is bound must not be empty.
    std::vector<GpuLight> block(std::max<size_t>(lights.size(), 1));
    for (size_t i = 0; i < lights.size(); ++i) {
        // A light with no shadow gets the index after the last, which shadows.glsl keeps fully lit.
        const auto shadowIndex = size_t(std::ranges::find(shadowed, lights[i].node) - shadowed.begin());
        block[i] = gpuLightOf(lights[i], shadowIndex, view);
    }
    glBindBuffer(GL_UNIFORM_BUFFER, m_buffer.name());
    glBufferData(GL_UNIFORM_BUFFER, GLsizeiptr(block.size() * sizeof(GpuLight)), block.data(), GL_STREAM_DRAW);
}

void LightBlock::addTo(ShaderInputs& inputs) const {
    inputs.defines.number("DIRECTIONAL_END", m_directionalCount)
        .number("POINT_END", m_directionalCount + m_pointCount)
        .number("LIGHT_COUNT", m_totalCount);
    inputs.setters.emplace_back([this](const gl::Program& program) {
        constexpr GLuint binding = 0;
        glBindBufferBase(GL_UNIFORM_BUFFER, binding, m_buffer.name());
        program.bindBlock("Lights", binding);
    });
}

} // namespace diorama
