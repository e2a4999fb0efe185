#pragma once

#include "core/geometry/Math.h"

#include <algorithm>
#include <array>

namespace diorama {

/// The six planes of a projection, in eye space. A plane's positive side is inside.
class Frustum {
public:
    explicit Frustum(const Mat4& projection) {
        const Mat4 rows = glm::transpose(projection);
        for (int i = 0; i < 6; ++i)
            m_planes[i] = i % 2 ? rows[3] + rows[i / 2] : rows[3] - rows[i / 2];
    }

    const std::array<Vec4, 6>& planes() const { return m_planes; }
    bool mayShow(const Box& box) const { return isWithin(box, 1); }
    bool encloses(const Box& box) const { return isWithin(box, -1); }

private:
    bool isWithin(const Box& box, double leeway) const {
        const Vec3 center = box.center(), half = box.size() * (0.5 * leeway);
        return std::ranges::all_of(m_planes, [&](const Vec4& plane) {
            return glm::dot(Vec3(plane), center) + glm::dot(glm::abs(Vec3(plane)), half) + plane.w >= 0;
        });
    }

    std::array<Vec4, 6> m_planes{};
};

} // namespace diorama
