#pragma once

#include "core/scene/View.h"

namespace diorama {

/// The editor's own eye, which circles a target. It is not part of the scene.
class OrbitCamera {
public:
    /// How far the view orbits for each pixel of a drag.
    static constexpr double degreesPerPixel = 0.4;

    /// The view from here. Its near and far planes enclose `content`, the bounds of the scene, and the grid.
    View view(QSize size, const Box& content) const;

    const Vec3& target() const { return m_target; }
    Mat3 orientation() const;
    Vec3 eye() const { return m_target + orientation()[2] * m_distance; }
    /// The yaw and the pitch, as setAngles() takes them.
    Vec2 angles() const { return {m_yaw, m_pitch}; }
    double distance() const { return m_distance; }
    bool isOrthographic() const { return m_isOrthographic; }
    /// The radius of the grid around the target.
    double gridReach() const { return m_distance * 4; }

    /// Turns by a yaw and a pitch about a point, which stays where it is on the screen.
    void orbit(const Vec2& degrees, const Vec3& pivot);
    /// Slides sideways, so that a point seen in `view` moves that many pixels right and down.
    void pan(const View& view, const Vec2& pixels, const Vec3& point);
    /// Slides the target along the line of sight until it is `depth` from the eye. In perspective the picture does not
    /// change.
    void focusAt(double depth);
    /// In degrees: the yaw about Y, then the pitch. A negative pitch looks down.
    void setAngles(double yaw, double pitch);
    /// `distance` must be above zero.
    void aimAt(const Vec3& target, double distance) {
        m_target = target;
        m_distance = distance;
    }
    void moveBy(const Vec3& offset) { m_target += offset; }
    /// Multiplies the distance, keeping the point `anchor` where it is on the screen.
    void zoom(double factor, const Vec3& anchor);
    /// Aims at the centre of a box, from as far away as lets it fit in a view of that size.
    void frame(const Box& box, QSize size);
    void setOrthographic(bool isOrthographic) { m_isOrthographic = isOrthographic; }
    /// Moves to where another view stands and looks the same way, but without its roll. The target is put at the depth
    /// of `focus`, if that lies ahead.
    void adopt(const View& other, const Vec3& focus);

private:
    Vec3 m_target{0, 0.5, 0};
    double m_yaw = 35;
    double m_pitch = -24;
    double m_distance = 9;
    bool m_isOrthographic = false;
};

} // namespace diorama
