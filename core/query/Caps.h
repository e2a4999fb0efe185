#pragma once

#include "core/scene/ClipPlanes.h"
#include "core/scene/View.h"

#include <optional>

namespace diorama {

/// Whether a point is cut away by any of `planes` other than `plane`, which is one of them.
inline bool isCutAwayByAnother(const PlacedClipPlane& plane, std::span<const PlacedClipPlane> planes,
                               const Vec3& point) {
    return std::ranges::any_of(planes,
                               [&](const PlacedClipPlane& other) { return &other != &plane && other.removes(point); });
}

/// The depth at which a line of sight of `view` would meet the cap of `plane`, which is one of `planes`. There is none
/// if the plane has no cap, or if that point is out of the view's range or is cut away by another plane. Whether the
/// point lies inside a solid is for the caller to find out.
inline std::optional<double> capDepth(const PlacedClipPlane& plane, std::span<const PlacedClipPlane> planes,
                                      const View& view, const Ray& ray) {
    const double depth = glm::dot(plane.point - ray.origin, plane.normal) / glm::dot(ray.direction, plane.normal);
    const bool isInRange = depth >= view.nearClip() && depth <= view.farClip();
    if (!plane.settings.capped || !isInRange || isCutAwayByAnother(plane, planes, ray.at(depth)))
        return {};
    return depth;
}

} // namespace diorama
