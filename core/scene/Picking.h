#pragma once

#include "core/scene/View.h"

namespace diorama {

struct Pick {
    NodeId node;
    uint32_t slot = 0; ///< The material slot of the part that was hit.
    Vec3 point{0};     ///< In the world.
    double depth = 0;
};

/// The nearest visible mesh under a pixel. Triangles must be hit exactly, and culled or clipped ones are passed
/// through. Lines and points count within a few pixels.
std::optional<Pick> pick(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel);

} // namespace diorama
