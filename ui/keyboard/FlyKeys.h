#pragma once

#include "core/geometry/Math.h"

#include <QKeyEvent>

#include <set>

namespace diorama {

/// Keeps track of which of the keys that fly a camera are down. Keys are known by their place on the keyboard, so W A S
/// D are Z Q S D on a French one.
class FlyKeys {
public:
    /// Whether the event's key has a meaning for flying.
    static bool knows(const QKeyEvent& event);

    /// Notes a press or a release.
    void take(const QKeyEvent& event);
    void releaseAll() { m_down.clear(); }

    /// The velocity to the right, up and backward, as a multiple of the flying speed. Its length is 0, 1, or 4 with
    /// Shift.
    Vec3 velocity() const;

private:
    std::set<int> m_down;
};

/// How far a flying view turns for each pixel that the mouse moves.
inline constexpr double lookDegreesPerPixel = 0.25;

/// The flying speed after the wheel has turned by that many notches.
double speedAfterWheel(double speed, double notches);

/// Converts a step to the right, up and backward into an offset in the world. Up is the world's Y, however the view is
/// tilted.
Vec3 flightOffset(const Mat3& orientation, const Vec3& step);

} // namespace diorama
