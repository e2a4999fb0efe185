#include "core/geometry/Transform.h"

#include <array>
#include <charconv>

#include <fast_float/fast_float.h>

namespace diorama {
namespace {

/// Adds whole turns to each angle, to bring it nearest to `previous`.
Vec3 nearestTurn(const Vec3& angles, const Vec3& previous) {
    return angles + glm::round((previous - angles) / 360.0) * 360.0;
}

/// The angles, in degrees and nearest to `previous`, for which rotationMatrix() gives the rotation `r`.
Vec3 eulerAngles(const Mat3& r, const Vec3& previous) {
    const double cosY = std::hypot(r[0][0], r[1][0]);
    const double y = std::atan2(r[2][0], cosY);
    // At Y = ±90° the X and Z axes coincide, so Z keeps its angle and X takes the rest.
    const double z = cosY > 1e-9 ? std::atan2(-r[1][0], r[0][0]) : glm::radians(previous.z);
    const Vec3 turnedY = r * Vec3(std::sin(z), std::cos(z), 0);
    const Vec3 angles = glm::degrees(Vec3(std::atan2(turnedY.z, turnedY.y), y, z));

    // Every rotation has two sets of angles.
    const Vec3 first = nearestTurn(angles, previous);
    const Vec3 second = nearestTurn({angles.x + 180, 180 - angles.y, angles.z + 180}, previous);
    return glm::distance(first, previous) <= glm::distance(second, previous) + 1e-9 ? first : second;
}

/// The indices of the axes, in the order in which their rotations are multiplied.
glm::ivec3 axesOf(RotationOrder order) {
    switch (order) {
    case RotationOrder::Xyz: break;
    case RotationOrder::Yxz: return {1, 0, 2};
    case RotationOrder::Xzy: return {0, 2, 1};
    case RotationOrder::Yzx: return {1, 2, 0};
    case RotationOrder::Zxy: return {2, 0, 1};
    case RotationOrder::Zyx: return {2, 1, 0};
    }
    return {0, 1, 2};
}

/// Any order becomes Xyz once its axes are renamed X, Y and Z. If that renaming is a mirroring, the angles change sign.
struct RenamedAxes {
    explicit RenamedAxes(RotationOrder order) {
        const glm::ivec3 axes = axesOf(order);
        const Mat3 identity(1);
        toOriginal = Mat3(identity[axes.x], identity[axes.y], identity[axes.z]);
        sign = glm::determinant(toOriginal);
    }

    Vec3 renamedAngles(const Vec3& angles) const { return glm::transpose(toOriginal) * angles * sign; }
    Vec3 originalAngles(const Vec3& angles) const { return toOriginal * angles * sign + 0.0; }

    Mat3 toOriginal{1};
    double sign = 1;
};

/// `value`, with each component that differs from `previous` only by noise put back exactly.
Vec3 cleanedToward(const Vec3& value, const Vec3& previous) {
    Vec3 result = withoutNoise(value);
    for (int i = 0; i < 3; ++i)
        if (std::abs(value[i] - previous[i]) <= 1e-13 * std::abs(previous[i]))
            result[i] = previous[i];
    return result;
}

} // namespace

Mat3 rotationMatrix(const Vec3& degrees) {
    const Vec2 x = cosSin(degrees.x), y = cosSin(degrees.y), z = cosSin(degrees.z);
    const Mat3 aboutX(1, 0, 0, 0, x[0], x[1], 0, -x[1], x[0]);
    const Mat3 aboutY(y[0], 0, -y[1], 0, 1, 0, y[1], 0, y[0]);
    const Mat3 aboutZ(z[0], z[1], 0, -z[1], z[0], 0, 0, 0, 1);
    return aboutX * aboutY * aboutZ;
}

Mat3 rotationMatrix(const Vec3& degrees, RotationOrder order) {
    if (order == RotationOrder::Xyz)
        return rotationMatrix(degrees);
    const RenamedAxes axes(order);
    return axes.toOriginal * rotationMatrix(axes.renamedAngles(degrees)) * glm::transpose(axes.toOriginal);
}

Vec3 anglesOf(const Mat3& rotation, RotationOrder order, const Vec3& previous) {
    if (order == RotationOrder::Xyz)
        return cleanedToward(eulerAngles(rotation, previous), previous);
    const RenamedAxes axes(order);
    const Mat3 renamed = glm::transpose(axes.toOriginal) * rotation * axes.toOriginal;
    return cleanedToward(axes.originalAngles(eulerAngles(renamed, axes.renamedAngles(previous))), previous);
}

// Rodrigues's formula.
Mat3 rotationAbout(const Vec3& axis, double degrees) {
    const Vec2 turn = cosSin(degrees);
    const Mat3 cross(0, axis.z, -axis.y, -axis.z, 0, axis.x, axis.y, -axis.x, 0);
    return Mat3(turn[0]) + cross * turn[1] + glm::outerProduct(axis, axis) * (1 - turn[0]);
}

Vec3 anglesToward(const Vec3& direction) {
    const Vec3 z = -unitOr(direction, {0, 0, -1});
    const Vec3 x = unitOr(glm::cross(Vec3(0, 1, 0), z), {1, 0, 0});
    return withoutNoise(eulerAngles(Mat3(x, glm::cross(z, x), z), Vec3(0)));
}

Mat3 orientationOf(const Mat4& matrix) {
    const Vec3 z = unitOr(Vec3(matrix[2]), {0, 0, 1});
    const Vec3 x = unitOr(glm::cross(Vec3(matrix[1]), z), perpendicular(z));
    return {x, glm::cross(z, x), z};
}

Vec3 withoutNoise(const Vec3& value) {
    Vec3 result = value;
    for (int i = 0; i < 3; ++i) {
        const double rounded = std::round(value[i] * 1e6) / 1e6;
        if (std::abs(rounded - value[i]) <= 1e-12 + 1e-14 * std::abs(value[i]))
            result[i] = rounded + 0.0; // Adding zero turns -0 into 0.
    }
    return result;
}

double toDigits(double value, int digits) {
    std::array<char, 32> text{};
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, digits).ptr;
    fast_float::from_chars(text.data(), end, value);
    return value;
}

Mat4 Transform::matrix() const {
    const Mat3 r = rotation == Vec3(0) ? Mat3(1) : rotationMatrix(rotation, order);
    return {Vec4(r[0] * scale.x, 0), Vec4((r[1] + r[0] * shear.x) * scale.y, 0),
            Vec4((r[2] + r[0] * shear.y + r[1] * shear.z) * scale.z, 0), Vec4(position, 1)};
}

Transform Transform::fromMatrix(const Mat4& matrix, const Transform& previous) {
    const Vec3 a(matrix[0]), b(matrix[1]), c(matrix[2]);
    // The axes that were mirrored stay so. If that gives the wrong handedness, X makes up for it.
    Vec3 sign = glm::mix(Vec3(1), Vec3(-1), glm::lessThan(previous.scale, Vec3(0)));
    if (glm::determinant(Mat3(matrix)) * sign.x * sign.y * sign.z < 0)
        sign.x = -sign.x;

    // Gram-Schmidt. An axis scaled to nothing takes its direction from the other two.
    const Vec3 x = unitOr(a * sign.x, unitOr(glm::cross(b, c), perpendicular(unitOr(b + c, {0, 0, 1}))));
    const Vec3 y = unitOr((b - x * glm::dot(x, b)) * sign.y, unitOr(glm::cross(c, x), perpendicular(x)));
    const Vec3 z = glm::cross(x, y);
    const Vec3 scale(glm::dot(x, a), glm::dot(y, b), glm::dot(z, c));
    const auto ratio = [](double part, double whole) { return whole == 0 ? 0 : part / whole; };
    const Vec3 shear(ratio(glm::dot(x, b), scale.y), ratio(glm::dot(x, c), scale.z), ratio(glm::dot(y, c), scale.z));

    return {cleanedToward(Vec3(matrix[3]), previous.position),
            anglesOf(Mat3(x, y, z), previous.order, previous.rotation), cleanedToward(scale, previous.scale),
            cleanedToward(shear, previous.shear), previous.order};
}

Mat3 rotationBetween(const Vec3& from, const Vec3& to) {
    const Vec3 across = glm::cross(from, to);
    const double sine = glm::length(across), cosine = glm::dot(from, to);
    if (sine < 1e-9)
        return cosine > 0 ? Mat3(1) : rotationAbout(perpendicular(from), 180);
    return rotationAbout(across / sine, glm::degrees(std::atan2(sine, cosine)));
}

Mat4 safeInverse(const Mat4& matrix) {
    Mat3 linear(matrix);
    if (glm::determinant(linear) == 0) {
        Transform thickened = Transform::fromMatrix(matrix, {});
        thickened.scale = glm::mix(thickened.scale, Vec3(1e-7), glm::equal(thickened.scale, Vec3(0)));
        linear = thickened.matrix();
    }
    return Mat4(glm::inverse(linear)) * translation(-Vec3(matrix[3]));
}

} // namespace diorama
