#pragma once

#include "core/geometry/Math.h"

#include <unordered_map>
#include <vector>

namespace diorama {

/// Points in space, filed so that it takes constant time to tell whether another would be too near to one.
class SpacingGrid {
public:
    /// Even with a `spacing` of zero, two points may not coincide.
    explicit SpacingGrid(double spacing);

    void add(const Vec3& point);
    bool hasRoomAt(const Vec3& point) const;

private:
    using Cell = glm::vec<3, int64_t>;

    struct Filed {
        Vec3 point;
        uint32_t earlier; ///< The point that was filed under the same key before it, as in m_latest.
    };

    Cell cellOf(const Vec3& point) const;

    double m_spacing;
    std::vector<Filed> m_points;
    /// By the key of a cell, one more than the index of its latest point. Zero stands for none.
    std::unordered_map<uint64_t, uint32_t> m_latest;
};

} // namespace diorama
