#pragma once

#include "core/geometry/Math.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"

#include <array>

namespace diorama {

enum class Shading : uint8_t { Unlit, Flat, Gouraud, Phong, Pbr };
enum class SpecularModel : uint8_t { Blinn, Phong };
enum class Blend : uint8_t { Alpha, Additive };
enum class Cull : uint8_t { None, Back, Front };

enum class MapSlot : uint8_t { Diffuse, Specular, Emission, Opacity, Normal, Bump };
inline constexpr std::array mapSlotKeys{"diffuse", "specular", "emission", "opacity", "normal", "bump"};

struct Material : Entry {
    Shading shading = Shading::Phong;
    SpecularModel specularModel = SpecularModel::Blinn;
    Vec3 ambient{0.2};
    bool ambientFromDiffuse = false; ///< Like OpenGL's GL_AMBIENT_AND_DIFFUSE.
    Vec3 diffuse{0.8};
    Vec3 specular{0};
    Vec3 emission{0};
    double shininess = 32;
    bool vertexColors = true; ///< A mesh's colours, if it has any, take the place of ambient and diffuse.
    bool twoSided = false;    ///< Back faces are lit with reversed normals.

    double opacity = 1;
    Blend blend = Blend::Alpha;
    Cull cull = Cull::None;

    std::array<TextureId, mapSlotKeys.size()> maps{};
    double bumpStrength = 1;
    Vec2 uvOffset{0};
    Vec2 uvScale{1};

    TextureId map(MapSlot slot) const { return maps[size_t(slot)]; }
    TextureId& map(MapSlot slot) { return maps[size_t(slot)]; }
    Vec3 effectiveAmbient() const { return ambientFromDiffuse ? diffuse : ambient; }
};

/// The starting point for materials that the editor makes: it looks right whichever colour it is given.
inline Material plainMaterial(const QString& name, const Vec3& color = Vec3(0.8)) {
    Material material;
    material.name = name;
    material.diffuse = color;
    material.ambientFromDiffuse = true;
    material.twoSided = true;
    return material;
}

} // namespace diorama
