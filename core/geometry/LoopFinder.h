#pragma once

#include "core/geometry/Math.h"

#include <span>
#include <vector>

namespace diorama {

/// A directed piece of a line in the plane.
struct LineSegment {
    Vec2 from;
    Vec2 to;
};

/// A polygon that segments form.
struct ClosedLine {
    std::vector<Vec2> points; ///< At least three, in the direction in which most of its length was given.
    size_t segment = 0;       ///< The index of one of its segments.
};

/// Joins segments whose ends lie within `tolerance` of each other, and returns the polygons that they form. Each
/// segment is used at most once, and one that leads to a loose end not at all. Where several meet, a line goes on along
/// one that has its own direction, if there is any. The time is about linear in the segments.
std::vector<ClosedLine> findLoops(std::span<const LineSegment> segments, double tolerance);

} // namespace diorama
