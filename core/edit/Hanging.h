#pragma once

#include "core/geometry/Math.h"

#include <optional>

namespace diorama {

/// How a thin thing, such as a picture, a mirror or a plane, hangs on a wall: flat against it, facing out and upright.
/// Returns the axes that it should have in the world, or nothing if it is not thin or the surface is not a wall.
///
/// `size` is measured along the thing's own axes, with its scale. `normal` is the surface's unit normal, and `present`
/// holds the axes that the thing has now. Its front is taken to be +Z if it is thin along Z, and +Y if it lies flat.
std::optional<Mat3> hangingOrientation(const Vec3& size, const Vec3& normal, const Mat3& present = Mat3(1));

/// How far from a wall the back of a hanging thing of that size should be. It is a millimetre for one that has no
/// thickness, which would otherwise flicker in the wall's face, and zero for any other.
double hangingGap(const Vec3& size);

} // namespace diorama
