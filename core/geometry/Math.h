#pragma once

#include <glm/glm.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace diorama {

// The scene's arithmetic is in double precision. Lengths are in metres, Y is up, and frames are right-handed.

using Vec2 = glm::dvec2; ///< A point or a direction in the plane.
using Vec3 = glm::dvec3; ///< A point, a direction or a colour.
using Vec4 = glm::dvec4; ///< A homogeneous point, a plane, or a colour with its alpha.
using Mat3 = glm::dmat3; ///< Indexed by column, and then by row.
using Mat4 = glm::dmat4; ///< Indexed by column, and then by row. The last column holds the translation.

/// Half a turn, in radians.
inline constexpr double pi = std::numbers::pi;
/// Positive infinity, for a distance or a time that has no limit.
inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// Applies an affine matrix to a point. It does not divide by w.
inline Vec3 transformPoint(const Mat4& matrix, const Vec3& point) {
    return {matrix * Vec4(point, 1)};
}

/// Applies an affine matrix to a direction or an offset, which its translation does not change.
inline Vec3 transformVector(const Mat4& matrix, const Vec3& vector) {
    return {matrix * Vec4(vector, 0)};
}

/// The matrix that moves points by `offset`.
inline Mat4 translation(const Vec3& offset) {
    Mat4 matrix(1);
    matrix[3] = Vec4(offset, 1);
    return matrix;
}

/// Whether no component is infinite or NaN.
inline bool isFinite(const Vec3& v) {
    return std::isfinite(v.x) && std::isfinite(v.y) && std::isfinite(v.z);
}

/// The largest of the three components.
inline double largest(const Vec3& v) {
    return std::max(v.x, std::max(v.y, v.z));
}

/// The largest power of ten that is not above a positive number, such as 0.1 for 0.35.
inline double powerOfTenBelow(double value) {
    return std::pow(10, std::floor(std::log10(value)));
}

/// `v` at unit length, or `fallback` if it has no direction.
inline Vec3 unitOr(const Vec3& v, const Vec3& fallback) {
    const double length = glm::length(v);
    return length > 0 && std::isfinite(length) ? v / length : fallback;
}

/// Some unit vector at right angles to the unit vector `v`.
inline Vec3 perpendicular(const Vec3& v) {
    return glm::normalize(glm::cross(v, std::abs(v.y) < 0.9 ? Vec3(0, 1, 0) : Vec3(1, 0, 0)));
}

/// The cosine (x) and sine (y) of an angle in degrees. Both are exact at multiples of 90°.
inline Vec2 cosSin(double degrees) {
    int quarterTurns = 0;
    const double rest = glm::radians(std::remquo(degrees, 90.0, &quarterTurns));
    const double cosine = std::cos(rest), sine = std::sin(rest);
    switch (quarterTurns & 3) {
    case 0: return {cosine, sine};
    case 1: return {-sine, cosine};
    case 2: return {-cosine, -sine};
    default: return {sine, -cosine};
    }
}

/// An axis-aligned box, empty until something is added.
struct Box {
    Vec3 min{infinity};  ///< The corner with the least coordinates.
    Vec3 max{-infinity}; ///< The corner with the greatest coordinates.

    /// Whether it holds nothing. A box around one point is not empty. An empty box has no centre, size or corners.
    bool isEmpty() const { return min.x > max.x; }
    /// The point halfway between `min` and `max`.
    Vec3 center() const { return (min + max) * 0.5; }
    /// The lengths of its sides.
    Vec3 size() const { return max - min; }
    /// The radius of the sphere through its corners.
    double radius() const { return glm::length(size()) * 0.5; }
    /// One of the eight corners. Bits 0, 1 and 2 of `index` choose `max` over `min` for X, Y and Z.
    Vec3 corner(int index) const {
        return {index & 1 ? max.x : min.x, index & 2 ? max.y : min.y, index & 4 ? max.z : min.z};
    }

    /// Grows to hold a point.
    void add(const Vec3& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }

    /// Grows to hold another box, which may be empty.
    void add(const Box& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }

    /// The box around this one after an affine transform. An empty box stays empty.
    Box transformed(const Mat4& matrix) const {
        if (isEmpty())
            return {};
        const Vec3 middle = transformPoint(matrix, center()), half = size() * 0.5;
        const Vec3 reach = glm::abs(Vec3(matrix[0])) * half.x + glm::abs(Vec3(matrix[1])) * half.y +
                           glm::abs(Vec3(matrix[2])) * half.z;
        return {middle - reach, middle + reach};
    }
};

/// A line with a starting point. Distances along it count in lengths of `direction`, so an affine transform leaves
/// them unchanged.
struct Ray {
    Vec3 origin{0};           ///< The point at distance 0.
    Vec3 direction{0, 0, -1}; ///< It need not have unit length.

    /// The point at a distance, which may be negative.
    Vec3 at(double distance) const { return origin + direction * distance; }

    /// The same ray in the space that an affine matrix leads to.
    Ray transformed(const Mat4& matrix) const {
        return {transformPoint(matrix, origin), transformVector(matrix, direction)};
    }

    /// Whether the ray passes through `box` between the distances `from` and `to`.
    bool crosses(const Box& box, double from, double to) const {
        for (int axis = 0; axis < 3; ++axis) {
            if (direction[axis] == 0) {
                if (origin[axis] < box.min[axis] || origin[axis] > box.max[axis])
                    return false;
                continue;
            }
            const double atMin = (box.min[axis] - origin[axis]) / direction[axis];
            const double atMax = (box.max[axis] - origin[axis]) / direction[axis];
            from = std::max(from, std::min(atMin, atMax));
            to = std::min(to, std::max(atMin, atMax));
        }
        // The slack keeps a ray that grazes a flat box from slipping past by rounding.
        return from <= to + std::abs(to) * 1e-12;
    }
};

} // namespace diorama
