#pragma once

#include "core/geometry/Math.h"

#include <vector>

namespace diorama {

/// A corner of a polygon, with a number by which the caller knows it.
struct RingCorner {
    Vec3 position{0};
    size_t number = 0;
};
using Ring = std::vector<RingCorner>;

/// Returns one outline that reaches each hole along a slit, which triangulate() can fill. Holes may wind either way.
/// The time grows with the number of holes times the number of corners, unless slits are hard to place.
Ring joinHoles(Ring outline, std::vector<Ring> holes);

} // namespace diorama
