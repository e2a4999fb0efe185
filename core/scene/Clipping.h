#pragma once

#include "core/scene/Poses.h"

namespace diorama {

/// The most clip planes that cut one picture.
inline constexpr size_t mostClipPlanes = 8;

struct PlacedClip {
    ClipPlane plane;
    Vec3 point{0};
    Vec3 normal{0, 1, 0}; ///< Toward the side that is cut away.

    NodeId node = {};

    bool removes(const Vec3& other) const { return glm::dot(other - point, normal) > 0; }
};

/// The first `mostClipPlanes` of the given nodes that are visible clip planes.
inline std::vector<PlacedClip> placeClips(const Scene& scene, const Poses& poses, std::span<const NodeId> ids) {
    std::vector<PlacedClip> clips;
    for (const NodeId id : ids) {
        const ClipPlane* plane = scene.nodes[id].clipPlane();
        if (!plane || !poses.isShown(id) || clips.size() == mostClipPlanes)
            continue;
        const Mat3 axes(poses.matrix(id));
        const Vec3 across = unitOr(glm::cross(axes[2], axes[0]), {0, 1, 0});
        clips.push_back({*plane, poses.position(id), glm::dot(across, axes[1]) < 0 ? -across : across, id});
    }
    return clips;
}

/// The clip planes that cut the picture of the whole scene.
inline std::vector<PlacedClip> placeClips(const Scene& scene, const Poses& poses) {
    std::vector<NodeId> planes;
    scene.walk([&](NodeId id, const Node& node) {
        if (node.clipPlane())
            planes.push_back(id);
    });
    return placeClips(scene, poses, planes);
}

inline bool isCutAway(std::span<const PlacedClip> clips, const Vec3& point) {
    return std::ranges::any_of(clips, [&](const PlacedClip& clip) { return clip.removes(point); });
}

} // namespace diorama
