#pragma once

#include "core/scene/View.h"

namespace diorama {

/// The editor's own eye, which circles a target. It is not part of the scene.
class OrbitCamera {
public:
    /// How far a drag orbits.
    static constexpr double degreesPerPixel = 0.4;

    /// The clip distances enclose `content` and the grid.
    View view(QSize size, const Box& content) const;

    const Vec3& target() const { return m_target; }
    Mat3 orientation() const;
    Vec3 eye() const { return m_target + orientation()[2] * m_distance; }
    double distance() const { return m_distance; }
    bool isOrthographic() const { return m_isOrthographic; }
    /// The radius of the grid around the target.
    double gridReach() const { return m_distance * 4; }

    /// Turns by a yaw and a pitch about a point, which stays where it is on the screen.
    void orbit(const Vec2& degrees, const Vec3& pivot);
    /// Slides sideways, so that a point seen in `view` moves that many pixels right and down.
    void pan(const View& view, const Vec2& pixels, const Vec3& point);
    /// Slides the target along the line of sight. In perspective the picture does not change.
    void focusAt(double depth);
    /// Yaw about Y, then pitch; a negative pitch looks down.
    void setAngles(double yaw, double pitch);
    void moveBy(const Vec3& offset) { m_target += offset; }
    /// Multiplies the distance, keeping the point `anchor` where it is on the screen.
    void zoom(double factor, const Vec3& anchor);
    void frame(const Box& box, QSize size);
    void setOrthographic(bool isOrthographic) { m_isOrthographic = isOrthographic; }
    /// Takes the place of another view, apart from its roll, aiming as deep as `focus` lies.
    void adopt(const View& other, const Vec3& focus);

private:
    Vec3 m_target{0, 0.5, 0};
    double m_yaw = 35, m_pitch = -24;
    double m_distance = 9;
    bool m_isOrthographic = false;
};

} // namespace diorama
