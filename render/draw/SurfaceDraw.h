#pragma once

#include "render/draw/Instances.h"

namespace diorama {

/// How the primitives of a part become pixels. Core OpenGL need not draw wide lines, and OpenGL ES has no polygon
/// modes, so for the last three the vertex shader builds the strokes itself, reading the mesh from textures.
enum class Raster : uint8_t { Triangles, Points, ThinLines, WideLines, Edges, Corners };

/// A switch of the surface shader, which costs nothing while it is off.
enum class Feature : uint8_t {
    Specular,
    ReflectedRay,
    TwoSided,
    VertexColors,
    Reflection,
    Refraction,
    Sheen,
    IgnoresAlpha,
    MapTransforms,
    Clipped,
    Stippled,
    Dashed,
    Smooth,
    CutOut, ///< Discards what is less opaque than a threshold, and makes the rest solid.
    DepthOnly,
    VertexAlpha,
};

/// What decides the variant of the surface shader, beside the pass's ShaderInputs.
struct SurfaceVariant {
    Shading shading = Shading::Phong;
    Raster raster = Raster::Triangles;
    TextureMode textureMode = TextureMode::Modulate;
    Mapping mapping = Mapping::Uv;
    uint16_t maps = 0;     ///< A bit for each MapSlot.
    uint16_t features = 0; ///< A bit for each Feature.

    bool has(MapSlot slot) const { return (maps >> int(slot) & 1) != 0; }
    bool has(Feature feature) const { return (features >> int(feature) & 1) != 0; }
    void set(Feature feature, bool isOn = true) {
        features = uint16_t((features & ~(1 << int(feature))) | int(isOn) << int(feature));
    }
    void define(gl::Defines& defines) const;

    auto operator<=>(const SurfaceVariant&) const = default;
};

/// One draw call.
struct SurfaceDraw {
    InstanceRun run;
    const MeshPart* part = nullptr;
    const Material* surface = nullptr; ///< Gives the colours; it is the back material for back faces.
    const Material* style = nullptr;   ///< Gives the settings of faces, lines and points.
    Cull cull = Cull::None;
    SurfaceVariant variant = {};
    bool isFringe = false; ///< A one-pixel line that softens the edges of a filled draw.
    bool isSifted = false;
};

/// The draws for what a view can see: the solid ones by shader, and the blended ones from back to front.
struct SurfaceDraws {
    std::vector<SurfaceDraw> solid, blended;

    SurfaceDraws() = default;
    SurfaceDraws(const Frame& frame, const Instances& instances);
};

/// The variant that draws a part's own primitives with a material.
SurfaceVariant variantFor(const Scene& scene, const Material& material, const MeshData& mesh, const MeshPart& part);

} // namespace diorama
