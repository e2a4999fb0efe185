#pragma once

#include "core/geometry/Geometry.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"
#include "core/scene/ShaderCode.h"

#include <array>

namespace diorama {

enum class Shading : uint8_t { Unlit, Flat, Gouraud, Phong, Pbr, Custom };
enum class SpecularModel : uint8_t { Blinn, Phong };
enum class Blend : uint8_t { Alpha, Additive };
enum class Cull : uint8_t { None, Back, Front };
enum class Winding : uint8_t { Anticlockwise, Clockwise };
enum class PolygonMode : uint8_t { Fill, Line, Point };
enum class TextureMode : uint8_t { Modulate, Decal, Replace, Blend };
enum class Mapping : uint8_t { Uv, Planar, Box, Cylindrical, Spherical };
enum class Stipple : uint8_t { None, Halftone, Stripes, Diagonals, Custom };

enum class MapSlot : uint8_t { Diffuse, Specular, Emission, Opacity, Normal, Bump, Roughness, Metallic, Occlusion };
/// Whether a map in this slot holds colours, which are sRGB, rather than data such as heights.
constexpr bool holdsColor(MapSlot slot) {
    return slot == MapSlot::Diffuse || slot == MapSlot::Specular || slot == MapSlot::Emission;
}
inline constexpr std::array mapSlotKeys{"diffuse", "specular",  "emission", "opacity",  "normal",
                                        "bump",    "roughness", "metallic", "occlusion"};

struct Material : Entry {
    Shading shading = Shading::Phong;
    SpecularModel specularModel = SpecularModel::Blinn;
    Vec3 ambient{0.2};
    bool ambientFromDiffuse = false; ///< Like OpenGL's GL_AMBIENT_AND_DIFFUSE.
    Vec3 diffuse{0.8};
    Vec3 specular{0};
    Vec3 emission{0};
    double shininess = 32;
    double metallic = 0;
    double roughness = 0.5;
    Vec3 glossTint{1}; ///< Multiplies what a non-metal reflects head on.
    Vec3 sheen{0};
    double sheenRoughness = 0.5;
    bool vertexColors = true; ///< A mesh's colours, if it has any, take the place of ambient and diffuse.
    ShaderCode shader = ShaderCode::forMaterial();

    std::array<TextureId, mapSlotKeys.size()> maps{};
    TextureMode textureMode = TextureMode::Modulate;
    Vec3 blendColor{0};
    double bumpStrength = 1;
    Mapping mapping = Mapping::Uv;
    Vec2 uvOffset{0};
    Vec2 uvScale{1};
    double uvRotation = 0;

    double opacity = 1;
    Blend blend = Blend::Alpha;
    bool textureAlpha = true; ///< Whether the alpha of the diffuse image and of vertex colours counts.
    double alphaCutoff = 0;   ///< Above zero, a pixel is either solid or left out.
    double reflection = 0;
    double refraction = 0;
    double refractiveIndex = 1.5;

    Cull cull = Cull::None;
    Winding frontFace = Winding::Anticlockwise;
    bool twoSided = false;   ///< Back faces are lit with reversed normals.
    MaterialId backMaterial; ///< Gives two-sided back faces their surface; the settings of faces and lines stay these.
    PolygonMode frontMode = PolygonMode::Fill;
    PolygonMode backMode = PolygonMode::Fill;
    bool polygonSmooth = false;
    Stipple stipple = Stipple::None;
    QString stipplePattern = "#.\n..\n"; ///< Rows of # and ., repeated to fill 32 × 32 pixels.

    double pointSize = 3;
    double lineWidth = 1;
    bool lineSmooth = false;                  ///< Also makes points round.
    QString linePattern = "################"; ///< Repeated to fill 16 places.
    int lineRepeat = 1;                       ///< Pixels for each place.

    TextureId map(MapSlot slot) const { return maps[size_t(slot)]; }
    TextureId& map(MapSlot slot) { return maps[size_t(slot)]; }
    Vec3 effectiveAmbient() const { return ambientFromDiffuse ? diffuse : ambient; }

    /// Whether all of it is blended, and so neither hides nor shadows anything.
    bool isTranslucent() const { return (opacity < 1 && alphaCutoff == 0) || blend == Blend::Additive; }
    /// Whether the alpha of a mesh's vertex colours makes some of it less than opaque.
    bool usesVertexAlpha(const Geometry& geometry) const;
    /// The mapping that a mesh gets: one with no UVs falls back on a box.
    Mapping mappingFor(const MeshData& mesh) const {
        return mapping == Mapping::Uv && mesh.uvs.empty() ? Mapping::Box : mapping;
    }
    /// As glLineStipple() takes it: the lowest bit comes first.
    uint16_t lineBits() const;
    /// Whether `linePattern` leaves gaps in lines.
    bool isDashed() const { return lineBits() != 0xFFFF; }
    /// A word for each row, from the bottom of the picture; the lowest bit is at the left.
    std::array<uint32_t, 32> stippleBits() const;
};

/// The starting point for materials that the editor makes: it looks right whichever colour it is given.
Material plainMaterial(const QString& name, const Vec3& color = Vec3(0.8));

/// Takes a mesh's vertices into the cube from -0.5 to 0.5. A planar mapping then looks along the thinnest axis.
Mat4 mappingFrame(const Geometry& geometry, Mapping mapping);

} // namespace diorama
