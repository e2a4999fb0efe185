#pragma once

#include "core/geometry/Math.h"

namespace diorama {

/// A placement relative to a parent: translate · Rx · Ry · Rz · shear · scale.
struct Transform {
    Vec3 position{0};
    Vec3 rotation{0}; ///< Degrees.
    Vec3 scale{1};
    Vec3 shear{0}; ///< X by Y, X by Z and Y by Z. Arises when reparenting under an unevenly scaled parent.

    Mat4 matrix() const;

    /// Splits an affine matrix. Of the equivalent answers, gives the one whose angles and mirrored axes are
    /// closest to `previous`.
    static Transform fromMatrix(const Mat4& matrix, const Transform& previous);

    bool operator==(const Transform&) const = default;
};

/// Rx · Ry · Rz, in degrees.
Mat3 rotationMatrix(const Vec3& degrees);

/// The rotation about the unit vector `axis`, anticlockwise when the axis points at the viewer.
Mat3 rotationAbout(const Vec3& axis, double degrees);

/// The angles that turn -Z to `direction` and keep Y as nearly upward as they can.
Vec3 anglesToward(const Vec3& direction);

/// The right-handed unit axes of a matrix, free of scale and shear. The direction of Z is kept.
Mat3 orientationOf(const Mat4& matrix);

/// The shortest rotation that takes one unit vector to another.
Mat3 rotationBetween(const Vec3& from, const Vec3& to);

/// The inverse of an affine matrix. One that is scaled flat has none, so it is given a sliver of thickness.
Mat4 safeInverse(const Mat4& matrix);

/// Drops the rounding noise of matrix arithmetic, so that 2.9999999999999996 is shown and saved as 3.
Vec3 withoutNoise(const Vec3& value);
inline double withoutNoise(double value) {
    return withoutNoise(Vec3(value)).x;
}
/// Rounded to that many significant digits.
double toDigits(double value, int digits);

} // namespace diorama
