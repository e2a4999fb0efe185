#pragma once

#include "core/scene/Poses.h"

namespace diorama {

/// The most clip planes that cut one picture.
inline constexpr size_t maxClipPlanes = 8;

/// A clip plane where it lies in the world.
struct PlacedClipPlane {
    ClipPlane settings;
    Vec3 point{0};
    Vec3 normal{0, 1, 0}; ///< Points toward the side that is cut away.
    NodeId node = {};

    bool removes(const Vec3& other) const { return glm::dot(other - point, normal) > 0; }
};

/// The first `maxClipPlanes` of the given nodes that are visible clip planes.
std::vector<PlacedClipPlane> placeClipPlanes(const Scene& scene, const Poses& poses, std::span<const NodeId> ids);

/// The clip planes that cut the picture of the whole scene. It reads every node.
std::vector<PlacedClipPlane> placeClipPlanes(const Scene& scene, const Poses& poses);

/// Whether any of the planes removes a point of the world.
inline bool isCutAway(std::span<const PlacedClipPlane> planes, const Vec3& point) {
    return std::ranges::any_of(planes, [&](const PlacedClipPlane& plane) { return plane.removes(point); });
}

} // namespace diorama
