#pragma once

#include "core/geometry/Math.h"

namespace diorama {

/// The order in which the rotations about the three axes are multiplied: Xyz is Rx · Ry · Rz. An object turns about the
/// first axis named, then about its own second, and last about its own third.
enum class RotationOrder : uint8_t {
    Xyz,
    Yxz, ///< Yaw, then pitch, then roll. While the roll is zero, the horizon stays level.
    Xzy,
    Yzx,
    Zxy,
    Zyx,
};

/// A placement relative to a parent. Its matrix is translate · rotate · shear · scale, so a point is scaled first and
/// moved last.
struct Transform {
    Vec3 position{0}; ///< In the parent's units, which at the top level are metres.
    Vec3 rotation{0}; ///< The angles about X, Y and Z, in degrees.
    Vec3 scale{1};    ///< A factor for each axis. A negative one mirrors.
    /// How much of Y is added to X, of Z to X, and of Z to Y. Shear arises when a node keeps its form while it moves
    /// under an unevenly scaled parent.
    Vec3 shear{0};
    RotationOrder order = RotationOrder::Xyz; ///< How the angles of `rotation` combine.

    /// The matrix from the node's own space to its parent's.
    Mat4 matrix() const;
    /// Splits an affine matrix. Of the equivalent answers, gives the one whose angles and mirrored axes are
    /// closest to `previous`, whose order of rotation it keeps.
    static Transform fromMatrix(const Mat4& matrix, const Transform& previous);

    bool operator==(const Transform&) const = default;
};

/// The matrix Rx · Ry · Rz for three angles in degrees.
Mat3 rotationMatrix(const Vec3& degrees);
/// The same in any order.
Mat3 rotationMatrix(const Vec3& degrees, RotationOrder order);
/// The angles in that order, in degrees and nearest to `previous`, for which rotationMatrix() gives `rotation`.
Vec3 anglesOf(const Mat3& rotation, RotationOrder order, const Vec3& previous = Vec3(0));
/// The rotation about the unit vector `axis`, anticlockwise when the axis points at the viewer.
Mat3 rotationAbout(const Vec3& axis, double degrees);
/// The angles, in degrees, that turn -Z to `direction` and keep Y as nearly upward as they can.
Vec3 anglesToward(const Vec3& direction);
/// The right-handed unit axes of a matrix, free of scale and shear. The direction of Z is kept.
Mat3 orientationOf(const Mat4& matrix);
/// The shortest rotation that takes one unit vector to another.
Mat3 rotationBetween(const Vec3& from, const Vec3& to);
/// The inverse of an affine matrix. A matrix that scales an axis to zero has no inverse, so that axis is first given a
/// scale of 1e-7.
Mat4 safeInverse(const Mat4& matrix);

/// Drops the rounding noise of matrix arithmetic, so that 2.9999999999999996 is shown and saved as 3. A component
/// changes only if it lies within about 1e-12 of a multiple of 1e-6.
Vec3 withoutNoise(const Vec3& value);

/// Drops the rounding noise of one number, as for a vector.
inline double withoutNoise(double value) {
    return withoutNoise(Vec3(value)).x;
}

/// Rounds a number to that many significant decimal digits.
double toDigits(double value, int digits);

} // namespace diorama
