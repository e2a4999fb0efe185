#pragma once

#include "core/scene/View.h"

#include <QLineF>

/// From the world to the pixels that overlays are painted in.
namespace diorama {

inline Vec2 toVec(QPointF point) {
    return {point.x(), point.y()};
}

inline QPointF toPoint(const Vec2& pixel) {
    return {pixel.x, pixel.y};
}

inline bool isInFront(const View& view, const Vec3& point) {
    return !view.isPerspective() || view.depthOf(point) >= view.nearClip();
}

/// The part of a segment that lies in front of the eye.
inline std::optional<QLineF> projectSegment(const View& view, Vec3 from, Vec3 to) {
    if (!isInFront(view, from))
        std::swap(from, to);
    if (!isInFront(view, from))
        return {};
    if (!isInFront(view, to))
        to = glm::mix(from, to, (view.depthOf(from) - view.nearClip()) / (view.depthOf(from) - view.depthOf(to)));
    return QLineF(toPoint(view.toPixel(from)), toPoint(view.toPixel(to)));
}

inline double distanceToSegment(const Vec2& point, const Vec2& from, const Vec2& to) {
    const Vec2 run = to - from;
    const double along = run == Vec2(0) ? 0 : glm::clamp(glm::dot(point - from, run) / glm::dot(run, run), 0.0, 1.0);
    return glm::distance(point, from + run * along);
}

/// Where a pixel's ray meets a plane; nothing beyond the horizon.
inline std::optional<Vec3> pointOnPlane(const View& view, const Vec2& pixel, const Vec3& point, const Vec3& normal) {
    const Ray ray = view.rayThrough(pixel);
    const double depth = glm::dot(point - ray.origin, normal) / glm::dot(ray.direction, normal);
    const bool isAhead = depth > 0 && depth < 1000 * glm::distance(point, view.eye);
    return std::isfinite(depth) && (isAhead || !view.isPerspective()) ? std::optional(ray.at(depth)) : std::nullopt;
}

/// A length in the unit that suits it.
inline QString lengthText(double metres) {
    const double size = std::abs(metres);
    if (size > 0 && size < 0.01)
        return QString::number(metres * 1000, 'g', 5) + " mm";
    return size >= 1e4 ? QString::number(metres / 1000, 'g', 8) + " km"
                       : QString::number(metres, 'g', size < 100 ? 5 : 7) + " m";
}

} // namespace diorama
