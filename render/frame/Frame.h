#pragma once

#include "core/scene/View.h"

namespace diorama {

/// What the pixels show. From Solid to Overdraw, the scene's lights and materials play no part.
enum class ViewMode : uint8_t {
    Rendered,        ///< The finished picture, with sky, fog and effects.
    Solid,           ///< Grey clay, under lights that follow the view.
    Wireframe,       ///< The edges of the triangles.
    WireOverSolid,   ///< Those edges over the clay.
    Depth,           ///< White at the nearest mesh, and nearly black at the farthest.
    Normals,         ///< The normal in the world, with -1 to 1 shown as black to full red, green and blue.
    Uvs,             ///< The fractional parts of U and V, as red and green.
    FaceOrientation, ///< Blue fronts and red backs.
    Overdraw,        ///< Brighter for each surface on the line of sight.
    Ambient,         ///< Only the ambient term of the lighting.
    Diffuse,         ///< Only the diffuse term.
    Specular,        ///< Only the specular term.
};

/// What the editor draws over a scene. Colours are as the screen shows them, from 0 to 1.
struct Overlays {
    /// A grid whose spacing is a power of ten, chosen to suit its reach.
    struct Grid {
        Vec3 center{0};     ///< The point of the world around which it is strongest.
        double reach = 10;  ///< The distance from there, in metres, at which it has faded away.
        int normalAxis = 1; ///< It lies in the plane through the origin across this axis: 0, 1 or 2 for X, Y or Z.

        bool operator==(const Grid&) const = default;
    };

    std::optional<Grid> grid;         ///< No grid is drawn without it.
    std::span<const NodeId> selected; ///< These nodes are outlined, with their descendants.
    std::span<const NodeId> flagged;  ///< These are outlined in red, without their descendants.
    Vec3 outlineColor{1, 0.6, 0.15};  ///< For the selected nodes.
    double outlineWidth = 2;          ///< In pixels.
    NodeId focus = {};                ///< If set, all is dimmed but this node and its descendants.
};

/// How far meshes that have levels of detail may depart from their true form. See Geometry::buildDetailLevels().
struct Detail {
    double pixels = 0;                 ///< The error that is allowed in the picture. Zero draws every mesh whole.
    size_t maxPrimitives = ~size_t(0); ///< With `pixels` above zero, the most for one node, whatever error that brings.

    /// Whether no level of detail is used.
    bool isExact() const { return pixels == 0; }
};

/// All that one picture is made from. It refers to the scene, the poses and the lists of the overlays, which must
/// outlive it.
struct Frame {
    const Scene& scene;
    const Poses& poses;                 ///< They must be up to date with the scene.
    View view;                          ///< The camera, and the size of the picture.
    int samples = 1;                    ///< For each pixel, for antialiasing. It is lowered to what the driver has.
    Overlays overlays = {};             ///< The grid and the outlines.
    double pixelScale = 1;              ///< Device pixels for each pixel that a line width or blur radius counts.
    bool isTransparent = false;         ///< Leaves out the background and the sky.
    bool hasEffects = true;             ///< Whether the scene's effects run. They do so only in ViewMode::Rendered.
    ViewMode mode = ViewMode::Rendered; ///< What the pixels show.
    bool hasDepthBuffer = true;         ///< Without one, triangles are painted from far to near.
    Detail detail = {};                 ///< By default, the picture is exact.
    /// If false, a material with the user's own GLSL gets Phong shading, and such an effect is left out.
    bool runsUserShaders = true;

    /// Whether the mode ignores the scene's lights and materials.
    bool isPlain() const { return mode == ViewMode::Solid || showsWires() || showsData(); }
    /// Whether the mode shows numbers as colours, rather than light.
    bool showsData() const {
        return mode == ViewMode::Depth || mode == ViewMode::Normals || mode == ViewMode::Uvs ||
               mode == ViewMode::FaceOrientation || mode == ViewMode::Overdraw;
    }
    /// Whether the mode shows the edges of all triangles.
    bool showsWires() const { return mode == ViewMode::Wireframe || mode == ViewMode::WireOverSolid; }
    /// Whether the mode shows one term of the lighting alone.
    bool showsOneTerm() const {
        return mode == ViewMode::Ambient || mode == ViewMode::Diffuse || mode == ViewMode::Specular;
    }
    /// Whether the picture is lit in linear colour, and encoded as sRGB afterwards.
    bool isSrgb() const { return scene.world.colorSpace == ColorSpace::Srgb && !showsData(); }
};

} // namespace diorama
