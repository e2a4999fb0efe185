#include "core/shading/MaterialConversion.h"

#include "core/geometry/Transform.h"

namespace diorama {
namespace {

/// A non-metal's highlight has the colour of the light, so only a metal has a coloured one.
bool hasMetallicHighlight(const Material& material) {
    const Vec3& color = material.specular;
    const double faintestChannel = std::min({color.r, color.g, color.b});
    return largest(color) >= 0.2 && faintestChannel < 0.85 * largest(color) && !material.map(MapSlot::Diffuse);
}

double toThousandths(double value) {
    return std::round(value * 1000) / 1000;
}

} // namespace

bool isClassicShading(Shading shading) {
    return shading == Shading::Flat || shading == Shading::Gouraud || shading == Shading::Phong;
}

double roughnessOfClassic(const Material& material) {
    return material.specular == Vec3(0) ? 1 : std::pow(2 / (material.shininess + 2), 0.25);
}

// A factor that multiplies a map is kept, since it was chosen for that map.
Material asMetalRoughness(Material material) {
    material.shading = Shading::Pbr;
    if (!material.map(MapSlot::Roughness))
        material.roughness = toThousandths(roughnessOfClassic(material));
    if (material.map(MapSlot::Metallic))
        return material;
    material.metallic = hasMetallicHighlight(material) ? 1 : 0;
    if (material.metallic == 1)
        material.diffuse = glm::min(material.specular, 1.0);
    return material;
}

Material asClassic(Material material) {
    // A map's factor is usually 1, and its texels are mostly lower.
    constexpr double usualRoughnessTexel = 0.6;
    const double roughness = material.roughness * (material.map(MapSlot::Roughness) ? usualRoughnessTexel : 1);
    const double metallic = material.map(MapSlot::Metallic) ? 0 : material.metallic;

    material.shading = Shading::Phong;
    material.specularModel = SpecularModel::Blinn;
    material.ambientFromDiffuse = true;
    material.shininess = toThousandths(std::clamp(2 / std::pow(std::max(roughness, 0.01), 4) - 2, 1.0, 1000.0));
    // A non-metal reflects 4% of the light. A Blinn lobe that holds that much peaks (n + 8) / 8 times as high.
    const double peak = roughness >= 1 ? 0 : std::min(0.04 * (material.shininess + 8) / 8, 1.0);
    material.specular = withoutNoise(glm::mix(Vec3(toThousandths(peak)), material.diffuse, metallic));
    return material;
}

} // namespace diorama
