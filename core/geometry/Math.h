#pragma once

#include <glm/glm.hpp>

#include <cmath>
#include <limits>
#include <numbers>

namespace diorama {

using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;
using Vec4 = glm::dvec4;
using Mat3 = glm::dmat3;
using Mat4 = glm::dmat4;

inline constexpr double pi = std::numbers::pi;
inline constexpr double infinity = std::numeric_limits<double>::infinity();

inline Vec3 transformPoint(const Mat4& matrix, const Vec3& point) {
    return {matrix * Vec4(point, 1)};
}

inline Vec3 transformVector(const Mat4& matrix, const Vec3& vector) {
    return {matrix * Vec4(vector, 0)};
}

inline Mat4 translation(const Vec3& offset) {
    Mat4 matrix(1);
    matrix[3] = Vec4(offset, 1);
    return matrix;
}

inline bool isFinite(const Vec3& v) {
    return std::isfinite(v.x) && std::isfinite(v.y) && std::isfinite(v.z);
}

inline double largest(const Vec3& v) {
    return std::max(v.x, std::max(v.y, v.z));
}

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

/// The cosine and sine of an angle in degrees, exact at right angles.
inline Vec2 cosSin(double degrees) {
    int quarters = 0;
    const double rest = glm::radians(std::remquo(degrees, 90.0, &quarters));
    const double c = std::cos(rest), s = std::sin(rest);
    switch (quarters & 3) {
    case 0: return {c, s};
    case 1: return {-s, c};
    case 2: return {-c, -s};
    default: return {s, -c};
    }
}

/// An axis-aligned box, empty until something is added.
struct Box {
    Vec3 min{infinity};
    Vec3 max{-infinity};

    bool isEmpty() const { return min.x > max.x; }
    Vec3 center() const { return (min + max) * 0.5; }
    Vec3 size() const { return max - min; }
    double radius() const { return glm::length(size()) * 0.5; }
    Vec3 corner(int index) const {
        return {index & 1 ? max.x : min.x, index & 2 ? max.y : min.y, index & 4 ? max.z : min.z};
    }

    void add(const Vec3& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    void add(const Box& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }

    /// The box around this one after an affine transform.
    Box transformed(const Mat4& matrix) const {
        if (isEmpty())
            return {};
        const Vec3 middle = transformPoint(matrix, center()), half = size() * 0.5;
        const Vec3 reach = glm::abs(Vec3(matrix[0])) * half.x + glm::abs(Vec3(matrix[1])) * half.y +
                           glm::abs(Vec3(matrix[2])) * half.z;
        return {middle - reach, middle + reach};
    }
};

/// Distances along a ray count in lengths of `direction`, so they survive an affine transform.
struct Ray {
    Vec3 origin{0};
    Vec3 direction{0, 0, -1};

    Vec3 at(double distance) const { return origin + direction * distance; }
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
            const double a = (box.min[axis] - origin[axis]) / direction[axis];
            const double b = (box.max[axis] - origin[axis]) / direction[axis];
            from = std::max(from, std::min(a, b));
            to = std::min(to, std::max(a, b));
        }
        // The slack keeps a ray that grazes a flat box from slipping past by rounding.
        return from <= to + std::abs(to) * 1e-12;
    }
};

} // namespace diorama
