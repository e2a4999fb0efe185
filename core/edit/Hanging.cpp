#include "core/edit/Hanging.h"

namespace diorama {
namespace {

/// The most that the normal of a wall may rise or fall: the sine of 15°.
constexpr double maxWallNormalRise = 0.26;

bool isThinAlong(const Vec3& size, int axis) {
    // This takes in a shelf or a cabinet, which also belong with their backs to the wall, but not a chair.
    constexpr double maxShare = 2.0 / 3;
    return size[axis] < maxShare * std::min(size[(axis + 1) % 3], size[(axis + 2) % 3]);
}

bool hasNoThickness(const Vec3& size) {
    return std::min(size.x, std::min(size.y, size.z)) <= largest(size) * 1e-6;
}

} // namespace

std::optional<Mat3> hangingOrientation(const Vec3& size, const Vec3& normal, const Mat3& present) {
    if (std::abs(normal.y) > maxWallNormalRise)
        return {};
    const Vec3 right = glm::normalize(glm::cross({0, 1, 0}, normal));
    const Vec3 up = glm::cross(normal, right);
    if (isThinAlong(size, 2))
        return Mat3(right, up, normal);
    if (isThinAlong(size, 0)) {
        // No convention says which side is the front, so it makes the shorter turn.
        const bool facesPlusX = glm::dot(present[0], normal) > -1e-9;
        return facesPlusX ? Mat3(normal, up, -right) : Mat3(-normal, up, right);
    }
    if (!isThinAlong(size, 1))
        return {};
    // A model from a file in which Z is up has been stood on its Z, and faces -Y.
    const bool standsOnZ = present[2].y > 0.9 && !hasNoThickness(size);
    return standsOnZ ? Mat3(right, -normal, up) : Mat3(right, normal, -up);
}

double hangingGap(const Vec3& size) {
    return hasNoThickness(size) ? 0.001 : 0;
}

} // namespace diorama
