#pragma once

#include "core/geometry/Math.h"

namespace diorama {

/// Chooses the origin for a node whose geometry fills `box`. That is its parent's origin, `outer`, if this lies in or
/// near the box, and otherwise the middle of the box's bottom face, rounded to about a hundredth of its size.
/// This keeps the gizmo on the object, and keeps single-precision vertices exact however far out the object is.
inline Vec3 pivotFor(const Box& box, const Vec3& outer) {
    const double size = largest(box.size());
    if (glm::distance(outer, glm::clamp(outer, box.min, box.max)) <= size * 0.25)
        return outer;
    const Vec3 foot(box.center().x, box.min.y, box.center().z);
    if (size < 1e-100)
        return foot;
    const double steps = std::pow(10, 2 - std::floor(std::log10(size)));
    return glm::round(foot * steps) / steps;
}

} // namespace diorama
