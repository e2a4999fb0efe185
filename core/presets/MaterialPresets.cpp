#include "core/presets/MaterialPresets.h"

#include "core/Text.h"

namespace diorama {

std::vector<Material> materialPresets() {
    std::vector<Material> presets;
    const auto addClassic = [&](const char* key, const QString& name, const Vec3& color, double specular,
                                double shininess) -> Material& {
        Material& material = presets.emplace_back(plainMaterial(name, color));
        material.key = key;
        material.specular = Vec3(specular);
        material.shininess = shininess;
        return material;
    };
    const auto addMetal = [&](const char* key, const QString& name, const Vec3& color, double roughness) {
        Material& material = addClassic(key, name, color, 0, 32);
        material.shading = Shading::Pbr;
        material.metallic = 1;
        material.roughness = roughness;
    };
    addClassic("plastic", Text::tr("Plastic"), {0.7, 0.06, 0.04}, 0.6, 110);
    addClassic("paint", Text::tr("Matt Paint"), {0.78, 0.75, 0.68}, 0, 32);
    addClassic("rubber", Text::tr("Rubber"), Vec3(0.025), 0.06, 10);
    Material& glass = addClassic("glass", Text::tr("Glass"), {0.7, 0.85, 0.9}, 1, 250);
    glass.opacity = 0.3;
    glass.reflection = 0.3;
    glass.twoSided = true;
    addMetal("gold", Text::tr("Gold"), {1, 0.72, 0.29}, 0.3);
    addMetal("copper", Text::tr("Copper"), {0.95, 0.52, 0.38}, 0.35);
    addMetal("chrome", Text::tr("Chrome"), Vec3(0.85), 0.08);
    addMetal("steel", Text::tr("Brushed Steel"), {0.56, 0.57, 0.58}, 0.5);
    return presets;
}

} // namespace diorama
