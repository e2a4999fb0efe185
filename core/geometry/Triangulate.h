#pragma once

#include "core/geometry/Math.h"

#include <cstdint>
#include <span>
#include <vector>

namespace diorama {

/// The normal of a polygon, with a length of twice its area.
Vec3 polygonNormal(std::span<const Vec3> corners);

/// Appends exactly n - 2 triangles, as indices into `corners`, keeping the polygon's winding.
/// The polygon may be concave, have collinear or repeated corners, and reach its holes along slits.
/// Linear for convex polygons; otherwise proportional to corners times concave corners.
void triangulate(std::span<const Vec3> corners, std::vector<uint32_t>& triangles);

} // namespace diorama
