#pragma once

#include "core/geometry/Math.h"

#include <cstdint>
#include <span>
#include <vector>

namespace diorama {

/// The normal of a polygon, as long as twice its area. Zero if it has none.
Vec3 polygonNormal(std::span<const Vec3> corners);

/// Appends exactly n - 2 triangles, as indices into `corners`, keeping the polygon's winding.
/// The polygon may be concave, have collinear or repeated corners, and reach its holes along slits.
/// Linear for convex polygons; otherwise proportional to corners times concave corners.
void triangulate(std::span<const Vec3> corners, std::vector<uint32_t>& triangles);

/// Joins each clockwise contour, by a slit, to the smallest anticlockwise one around it, ready for triangulate().
std::vector<std::vector<Vec2>> joinHoles(const std::vector<std::vector<Vec2>>& contours);

} // namespace diorama
