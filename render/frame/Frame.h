#pragma once

#include "core/scene/View.h"

namespace diorama {

/// What the pixels show. From Solid to Overdraw, the scene's lights and materials play no part.
enum class ViewMode : uint8_t {
    Rendered,
    Solid,
    Wireframe,
    WireOverSolid,
    Depth,           ///< White at the nearest mesh, and nearly black at the farthest.
    Normals,         ///< In the world, from -1 to 1.
    Uvs,             ///< Red and green.
    FaceOrientation, ///< Blue fronts and red backs.
    Overdraw,        ///< Brighter for each surface on the line of sight.
    Ambient,
    Diffuse,
    Specular,
};

/// What the editor draws over a scene. Colours are as the screen shows them.
struct Overlays {
    struct Grid {
        Vec3 center{0};     ///< Where it is strongest.
        double reach = 10;  ///< The distance from there at which it has faded away.
        int normalAxis = 1; ///< It lies in the plane through the origin across this axis.

        bool operator==(const Grid&) const = default;
    };

    std::optional<Grid> grid;
    std::span<const NodeId> selected; ///< Outlined, with their descendants.
    std::span<const NodeId> flagged;  ///< Outlined in red, without theirs.
    Vec3 outlineColor{1, 0.6, 0.15};
    double outlineWidth = 2; ///< In pixels.
};

/// How far meshes that have levels of detail may depart from their true form.
struct Detail {
    double pixels = 0;
    size_t maxPrimitives = ~size_t(0); ///< For one node, whatever error that brings.

    bool isExact() const { return pixels == 0; }
};

/// All that one picture is made from.
struct Frame {
    const Scene& scene;
    const Poses& poses;
    View view;
    int samples = 1; ///< For antialiasing; lowered to what the driver has.
    Overlays overlays = {};
    double pixelScale = 1;      ///< Device pixels for each pixel that a line width or blur radius counts.
    bool isTransparent = false; ///< Leaves out the background and the sky.
    bool hasEffects = true;
    ViewMode mode = ViewMode::Rendered;
    bool hasDepthBuffer = true; ///< Without one, triangles are painted from far to near.
    Detail detail = {};
    /// Without them, a material with the user's own GLSL gets Phong shading, and such an effect is left out.
    bool runsUserShaders = true;

    bool isPlain() const { return mode >= ViewMode::Solid && mode <= ViewMode::Overdraw; }
    bool showsData() const { return mode >= ViewMode::Depth && mode <= ViewMode::Overdraw; }
    bool isSrgb() const { return scene.world.colorSpace == ColorSpace::Srgb && !showsData(); }
};

} // namespace diorama
