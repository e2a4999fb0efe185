#pragma once

#include "core/geometry/Math.h"

#include <algorithm>
#include <span>
#include <vector>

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

/// The most that single precision may move a vertex unnoticed: a millimetre, if the file is in metres.
inline constexpr double harmlessRounding = 1e-3;

/// How far single precision moves a vertex that lies at `offset` from its pivot, along any one axis.
inline double roundingErrorAt(const Vec3& offset) {
    const auto errorOf = [](double number) { return std::abs(double(float(number)) - number); };
    return std::max({errorOf(offset.x), errorOf(offset.y), errorOf(offset.z)});
}

/// Chooses the origin for a top-level node with these points, which fill `box`. A few strays, such as the 0, 0, 0 that
/// a scanner writes for a miss, can stretch the box until pivotFor() is far from all the rest. Their median is then
/// taken.
inline Vec3 pivotForPoints(std::span<const Vec3> points, const Box& box) {
    const Vec3 usual = pivotFor(box, Vec3(0));
    constexpr size_t sampleSize = 1000;
    std::vector<Vec3> sample;
    for (size_t index = 0; index < points.size(); index += points.size() / sampleSize + 1)
        sample.push_back(points[index]);
    const auto countSpoiltBy = [&](const Vec3& pivot) {
        return std::ranges::count_if(
            sample, [&](const Vec3& point) { return roundingErrorAt(point - pivot) > harmlessRounding; });
    };
    if (countSpoiltBy(usual) == 0)
        return usual;
    Vec3 median(0);
    for (int axis = 0; axis < 3; ++axis) {
        const auto middle = sample.begin() + std::ssize(sample) / 2;
        std::ranges::nth_element(sample, middle, {}, [axis](const Vec3& point) { return point[axis]; });
        // A whole number keeps a stray at 0, 0, 0 exact too.
        median[axis] = std::round((*middle)[axis]);
    }
    return countSpoiltBy(median) < countSpoiltBy(usual) ? median : usual;
}

} // namespace diorama
