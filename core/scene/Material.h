#pragma once

#include "core/geometry/Geometry.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"
#include "core/scene/ShaderCode.h"

#include <array>

namespace diorama {

/// How a surface's colour is worked out.
enum class Shading : uint8_t {
    Unlit,   ///< The diffuse colour as it is.
    Flat,    ///< Classic OpenGL lighting, once for each face.
    Gouraud, ///< Classic OpenGL lighting at each vertex, interpolated.
    Phong,   ///< Classic OpenGL lighting at each pixel.
    Pbr,     ///< The metal/roughness model of glTF.
    Custom,  ///< The user's own GLSL, in Material::shader.
};
/// Whether a classic highlight follows the half vector or the reflected ray.
enum class SpecularModel : uint8_t { Blinn, Phong };
/// Whether a surface covers what is behind it, by its opacity, or adds to it.
enum class Blend : uint8_t { Alpha, Additive };
/// Which faces are not drawn.
enum class Cull : uint8_t { None, Back, Front };
/// The order of a front face's corners, as the viewer sees them.
enum class Winding : uint8_t { Anticlockwise, Clockwise };
/// Whether a face is filled, outlined, or drawn as its corners, as in glPolygonMode().
enum class PolygonMode : uint8_t { Fill, Line, Point };
/// How the diffuse texture combines with the lit colour, as in glTexEnv().
enum class TextureMode : uint8_t { Modulate, Decal, Replace, Blend };
/// Where texture coordinates come from: the mesh's own, or a projection of its bounding box.
enum class Mapping : uint8_t { Uv, Planar, Box, Cylindrical, Spherical };
/// A pattern of pixels that faces leave out, as in glPolygonStipple(). Stipple::Custom is Material::stipplePattern.
enum class Stipple : uint8_t { None, Halftone, Stripes, Diagonals, Custom };

/// What a material uses a texture for.
enum class MapSlot : uint8_t { Diffuse, Specular, Emission, Opacity, Normal, Bump, Roughness, Metallic, Occlusion };
/// Whether a map in this slot holds colours, which are sRGB, rather than data such as heights.
constexpr bool holdsColor(MapSlot slot) {
    return slot == MapSlot::Diffuse || slot == MapSlot::Specular || slot == MapSlot::Emission;
}
/// What the scene file calls each MapSlot.
inline constexpr std::array mapSlotKeys{"diffuse", "specular",  "emission", "opacity",  "normal",
                                        "bump",    "roughness", "metallic", "occlusion"};

/// How a surface is drawn. Colours are linear RGB, unless the scene's ColorSpace is raw.
/// Each setting has a row in the property table. New members go last, whatever their topic, since programs may
/// initialise this struct by position.
struct Material : Entry {
    Shading shading = Shading::Phong;
    SpecularModel specularModel = SpecularModel::Blinn;
    Vec3 ambient{0.2};               ///< The share of ambient light that classic shading reflects.
    bool ambientFromDiffuse = false; ///< Uses `diffuse` in place of `ambient`, like OpenGL's GL_AMBIENT_AND_DIFFUSE.
    Vec3 diffuse{0.8};               ///< The surface's own colour; glTF calls it the base colour.
    Vec3 specular{0};                ///< The colour of a classic highlight.
    Vec3 emission{0};                ///< The light that it gives off. It does not light other surfaces.
    double shininess = 32;           ///< The exponent of a classic highlight. A higher one makes it smaller.
    double metallic = 0;             ///< For Shading::Pbr, from 0 to 1.
    double roughness = 0.5;          ///< For Shading::Pbr, from 0 for a mirror to 1 for matt.
    Vec3 glossTint{1};               ///< For Shading::Pbr. It multiplies what a non-metal reflects head on.
    Vec3 sheen{0};                   ///< For Shading::Pbr, the colour of the soft glow that cloth has at its edges.
    double sheenRoughness = 0.5;     ///< How far the sheen spreads from the edges, from 0 to 1.
    bool vertexColors = true;        ///< A mesh's colours, if it has any, take the place of ambient and diffuse.
    ShaderCode shader = ShaderCode::forMaterial(); ///< The GLSL of Shading::Custom.

    std::array<TextureId, mapSlotKeys.size()> maps{}; ///< The texture in each MapSlot, or a null id. See map().
    TextureMode textureMode = TextureMode::Modulate;
    Vec3 blendColor{0};      ///< The colour that TextureMode::Blend mixes in.
    double bumpStrength = 1; ///< Multiplies the slopes that the normal and bump maps give.
    Mapping mapping = Mapping::Uv;
    Vec2 uvOffset{0};      ///< Added to the texture coordinates; see uvMatrixOf().
    Vec2 uvScale{1};       ///< Multiplies the texture coordinates.
    double uvRotation = 0; ///< Turns the texture coordinates, in degrees.

    double opacity = 1; ///< From 0 for invisible to 1 for solid.
    Blend blend = Blend::Alpha;
    bool textureAlpha = true;     ///< Whether the alpha of the diffuse image and of vertex colours counts.
    double alphaCutoff = 0;       ///< If above zero, a pixel less opaque than this is left out, and any other is solid.
    double reflection = 0;        ///< How much of the sky it mirrors, from 0 to 1.
    double refraction = 0;        ///< How much of the sky shows through it, bent, from 0 to 1.
    double refractiveIndex = 1.5; ///< How strongly `refraction` bends the view: 1 not at all, and 1.5 like glass.

    Cull cull = Cull::None;
    Winding frontFace = Winding::Anticlockwise;
    bool twoSided = false; ///< Back faces are lit with reversed normals.
    /// If set, two-sided back faces take their colours and textures from it. The settings of faces and lines below
    /// still come from this material.
    MaterialId backMaterial;
    PolygonMode frontMode = PolygonMode::Fill;
    PolygonMode backMode = PolygonMode::Fill;
    bool polygonSmooth = false; ///< Softens the edges of solid faces without multisampling.
    Stipple stipple = Stipple::None;
    QString stipplePattern = "#.\n..\n"; ///< Rows of # for drawn and . for left out, repeated to fill 32 × 32 pixels.

    double pointSize = 3;                     ///< In pixels.
    double lineWidth = 1;                     ///< In pixels.
    bool lineSmooth = false;                  ///< Softens lines, and makes points round.
    QString linePattern = "################"; ///< Dashes, as # for drawn and . for a gap, repeated to 16 characters.
    int lineRepeat = 1;                       ///< The length in pixels of each character of `linePattern`.

    /// The texture in a slot, or a null id.
    TextureId map(MapSlot slot) const { return maps[size_t(slot)]; }
    /// The same, to be set.
    TextureId& map(MapSlot slot) { return maps[size_t(slot)]; }
    /// The ambient colour that lighting uses, given `ambientFromDiffuse`.
    Vec3 effectiveAmbient() const { return ambientFromDiffuse ? diffuse : ambient; }

    /// Whether all of it is blended, and so neither hides nor shadows anything.
    bool isTranslucent() const { return (opacity < 1 && alphaCutoff == 0) || blend == Blend::Additive; }
    /// Whether the alpha of a mesh's vertex colours makes some of it less than opaque.
    bool usesVertexAlpha(const Geometry& geometry) const;
    /// The mapping that is used on a mesh: `mapping`, or Mapping::Box if that needs UVs and the mesh has none.
    Mapping mappingFor(const MeshData& mesh) const {
        return mapping == Mapping::Uv && mesh.uvs.empty() ? Mapping::Box : mapping;
    }
    /// `linePattern` as glLineStipple() takes it: the lowest bit is the start of the line.
    uint16_t lineBits() const;
    /// Whether `linePattern` leaves gaps in lines.
    bool isDashed() const { return lineBits() != 0xFFFF; }
    /// The stipple as one word for each row of pixels, from the bottom up. The lowest bit is at the left, and a set bit
    /// is drawn.
    std::array<uint32_t, 32> stippleBits() const;
};

/// The material that the editor starts new ones from: two-sided, with its ambient colour following its diffuse one.
Material plainMaterial(const QString& name, const Vec3& color = Vec3(0.8));

/// The matrix that takes a mesh's vertices into the cube from -0.5 to 0.5, from which generated mappings project.
/// For a planar mapping it also turns the mesh's thinnest axis to Z.
Mat4 mappingFrame(const Geometry& geometry, Mapping mapping);

} // namespace diorama
