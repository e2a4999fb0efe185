#pragma once

#include "core/geometry/Math.h"

#include <algorithm>
#include <array>

namespace diorama {

/// The six planes of a projection, in eye space. A plane's positive side is inside.
class Frustum {
public:
    /// Reads the planes off the rows of the matrix, as Gribb and Hartmann do: inside, -w ≤ x, y, z ≤ w.
    explicit Frustum(const Mat4& projection) {
        const Mat4 rows = glm::transpose(projection);
        for (int axis = 0; axis < 3; ++axis) {
            m_planes[2 * axis] = rows[3] - rows[axis];
            m_planes[2 * axis + 1] = rows[3] + rows[axis];
        }
    }

    const std::array<Vec4, 6>& planes() const { return m_planes; }
    /// False only if the box lies wholly outside one plane. A box just off a corner may still give true.
    bool mayShow(const Box& box) const { return hasCornerInsideEachPlane(box, innermost); }
    /// Whether all of the box is inside.
    bool encloses(const Box& box) const { return hasCornerInsideEachPlane(box, outermost); }

private:
    // Which of a box's corners is tested against a plane.
    static constexpr double innermost = 1, outermost = -1;

    bool hasCornerInsideEachPlane(const Box& box, double whichCorner) const {
        const Vec3 center = box.center(), half = box.size() * (0.5 * whichCorner);
        return std::ranges::all_of(m_planes, [&](const Vec4& plane) {
            return glm::dot(Vec3(plane), center) + glm::dot(glm::abs(Vec3(plane)), half) + plane.w >= 0;
        });
    }

    std::array<Vec4, 6> m_planes{};
};

} // namespace diorama
