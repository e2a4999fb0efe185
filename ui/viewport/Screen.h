#pragma once

#include "core/property/Units.h"
#include "core/scene/View.h"

#include <QLineF>

/// From the world to the pixels that overlays are painted in.
namespace diorama {

// Geometry for painting over the viewport and for dragging in it. Pixels here are device-independent.

/// The index of each axis in a vector or a matrix.
inline constexpr int xAxisIndex = 0;
inline constexpr int yAxisIndex = 1;
inline constexpr int zAxisIndex = 2;

/// The vector along the axis 0, 1 or 2 that has `amount` as its one component.
inline Vec3 axisDirection(int axis, double amount = 1) {
    Vec3 direction(0);
    direction[axis] = amount;
    return direction;
}

inline Vec2 toVec(QPointF point) {
    return {point.x(), point.y()};
}

inline QPointF toPoint(const Vec2& pixel) {
    return {pixel.x, pixel.y};
}

/// Whether a point can be projected: in perspective, it must not be nearer than the near plane.
inline bool isInFront(const View& view, const Vec3& point) {
    return !view.isPerspective() || view.depthOf(point) >= view.nearClip();
}

/// Projects the part of a segment that lies beyond the near plane. It is empty if no part does.
inline std::optional<QLineF> projectSegment(const View& view, Vec3 from, Vec3 to) {
    if (!isInFront(view, from))
        std::swap(from, to);
    if (!isInFront(view, from))
        return {};
    if (!isInFront(view, to))
        to = glm::mix(from, to, (view.depthOf(from) - view.nearClip()) / (view.depthOf(from) - view.depthOf(to)));
    return QLineF(toPoint(view.toPixel(from)), toPoint(view.toPixel(to)));
}

/// The distance from a point to the nearest point of a segment.
inline double distanceToSegment(const Vec2& point, const Vec2& from, const Vec2& to) {
    const Vec2 run = to - from;
    const double along = run == Vec2(0) ? 0 : glm::clamp(glm::dot(point - from, run) / glm::dot(run, run), 0.0, 1.0);
    return glm::distance(point, from + run * along);
}

/// Where a pixel's ray meets the plane through `point`. It is empty if the pixel lies beyond the plane's horizon, or so
/// near it that the least move of the mouse would send the result far away.
inline std::optional<Vec3> pointOnPlane(const View& view, const Vec2& pixel, const Vec3& point, const Vec3& normal) {
    const Ray ray = view.rayThrough(pixel);
    const double depth = glm::dot(point - ray.origin, normal) / glm::dot(ray.direction, normal);
    if (!std::isfinite(depth))
        return std::nullopt;
    const bool isAhead = depth > 0 && depth < 1000 * glm::distance(point, view.eye);
    if (view.isPerspective() && !isAhead)
        return std::nullopt;
    return ray.at(depth);
}

} // namespace diorama
