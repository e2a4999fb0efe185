#pragma once

#include "core/scene/View.h"

namespace diorama {

/// What the editor draws over a scene. Colours are as the screen shows them.
struct Overlays {
    struct Grid {
        Vec3 center{0};     ///< Where it is strongest.
        double reach = 10;  ///< The distance from there at which it has faded away.
        int normalAxis = 1; ///< It lies in the plane through the origin across this axis.
    };

    std::optional<Grid> grid;
    std::span<const NodeId> selected; ///< Outlined, with their descendants.
    Vec3 outlineColor{1, 0.6, 0.15};
    double outlineWidth = 2; ///< In pixels.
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

    bool isSrgb() const { return scene.world.colorSpace == ColorSpace::Srgb; }
};

} // namespace diorama
