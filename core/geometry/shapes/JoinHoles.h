#pragma once

#include "core/geometry/Math.h"

#include <vector>

namespace diorama {

/// Turns outlines with holes into plain polygons, ready for triangulate(). An anticlockwise contour is an outline and
/// a clockwise one a hole. Each hole is joined by a slit to the smallest outline around it, or is dropped if there is
/// none.
std::vector<std::vector<Vec2>> joinHoles(const std::vector<std::vector<Vec2>>& contours);

} // namespace diorama
