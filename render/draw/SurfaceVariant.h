#pragma once

#include "core/scene/Scene.h"
#include "render/gl/Program.h"

namespace diorama {

/// How the primitives of a part become pixels.
enum class Raster : uint8_t {
    Triangles,
    Points,
    ThinLines, ///< OpenGL's own lines: one pixel wide, unbroken and hard-edged.
    WideLines, ///< Any other lines.
    Edges,     ///< The edges of triangles, as lines.
    Corners,   ///< The corners of triangles, as points.
};

/// Whether the vertex shader builds the primitives itself, reading the mesh from textures, as strokes.glsl does. Core
/// OpenGL need not draw wide lines, and OpenGL ES has no polygon modes.
constexpr bool isDrawnAsStrokes(Raster raster) {
    return raster == Raster::WideLines || raster == Raster::Edges || raster == Raster::Corners;
}

/// A switch of the surface shader, which costs nothing while it is off. SurfaceVariant::define() names each in GLSL.
enum class Feature : uint8_t {
    Specular,      ///< Classic lighting has a highlight.
    ReflectedRay,  ///< That highlight is Phong's, rather than Blinn's.
    TwoSided,      ///< Back faces are lit with reversed normals.
    VertexColors,  ///< The mesh's colours are used.
    Reflection,    ///< The sky is mirrored.
    Refraction,    ///< The sky shows through.
    Sheen,         ///< A metal/roughness material has the lobe of cloth.
    IgnoresAlpha,  ///< The alpha of the diffuse map and of vertex colours does not count.
    MapTransforms, ///< Some map has a UV placement of its own.
    Clipped,       ///< Clip planes cut it.
    Stippled,      ///< Faces are drawn through a pattern.
    Dashed,        ///< Lines are drawn through a pattern.
    Smooth,        ///< Lines have soft edges, and points are round.
    CutOut,        ///< What is less opaque than a threshold is discarded, and the rest is solid.
    DepthOnly,     ///< No colour is written.
    VertexAlpha,   ///< The alpha of the mesh's colours is used.
};

/// What decides the variant of the surface shader, beside the pass's ShaderInputs. Draws are sorted by it.
struct SurfaceVariant {
    Shading shading = Shading::Phong;
    Raster raster = Raster::Triangles;
    TextureMode textureMode = TextureMode::Modulate;
    Mapping mapping = Mapping::Uv;
    uint32_t maps = 0;     ///< A bit for each MapSlot. Use has() and set().
    uint32_t features = 0; ///< A bit for each Feature. Use has() and set().

    bool has(MapSlot slot) const { return (maps & bitFor(slot)) != 0; }
    bool has(Feature feature) const { return (features & bitFor(feature)) != 0; }
    bool hasAnyMap() const { return maps != 0; }
    void set(MapSlot slot) { maps |= bitFor(slot); }
    void set(Feature feature, bool isOn = true) {
        if (isOn)
            features |= bitFor(feature);
        else
            features &= ~bitFor(feature);
    }

    /// Adds the `#define` lines that select this variant of surface.vert and surface.frag.
    void define(gl::Defines& defines) const;

    auto operator<=>(const SurfaceVariant&) const = default;

    template <class Enumeration>
    static constexpr uint32_t bitFor(Enumeration value) {
        return 1U << uint32_t(value);
    }
};

/// The variant that draws a part's own primitives with a material.
SurfaceVariant variantFor(const Scene& scene, const Material& material, const MeshData& mesh, const MeshPart& part);

} // namespace diorama
