#include "ui/viewport/OrbitCamera.h"

#include <algorithm>

namespace diorama {

namespace {

double clampedOrbitDistance(double metres) {
    return std::clamp(metres, 1e-6, 1e12);
}

} // namespace

Mat3 OrbitCamera::orientation() const {
    return rotationAbout({0, 1, 0}, m_yaw) * rotationAbout({1, 0, 0}, m_pitch);
}

View OrbitCamera::view(QSize size, const Box& content) const {
    View view{eye(), orientation(), {.fov = 40}, size};
    double nearest = m_distance - gridReach();
    double farthest = m_distance + gridReach();
    if (!content.isEmpty()) {
        for (int corner = 0; corner < 8; ++corner) {
            const double depth = view.depthOf(content.corner(corner));
            nearest = std::min(nearest, depth);
            farthest = std::max(farthest, depth);
        }
    }
    // An orthographic view shows things at the size that they have in perspective at the target's depth.
    view.camera.height = view.pixelSize(m_distance) * size.height();
    view.camera.projection = m_isOrthographic ? Projection::Orthographic : Projection::Perspective;

    constexpr double margin = 1.01;
    if (m_isOrthographic) {
        // `nearest` is negative, since the grid reaches behind the eye.
        view.camera.nearClip = nearest * margin;
    } else {
        // When the eye is among the objects, one of them may come much closer than the target.
        const bool isInsideContent = glm::clamp(view.eye, content.min, glm::max(content.min, content.max)) == view.eye;
        view.camera.nearClip = m_distance * (isInsideContent ? 0.002 : 0.01);
    }
    view.camera.farClip = farthest * margin;
    return view;
}

void OrbitCamera::orbit(const Vec2& degrees, const Vec3& pivot) {
    const Vec3 arm = (m_target - pivot) * orientation();
    setAngles(m_yaw + degrees.x, m_pitch + degrees.y);
    m_target = pivot + orientation() * arm;
}

void OrbitCamera::pan(const View& view, const Vec2& pixels, const Vec3& point) {
    moveBy(view.orientation * Vec3(-pixels.x, pixels.y, 0) * view.pixelSize(view.depthOf(point)));
}

void OrbitCamera::focusAt(double depth) {
    const Vec3 from = eye();
    m_distance = clampedOrbitDistance(depth);
    m_target = from - orientation()[2] * m_distance;
}

void OrbitCamera::setAngles(double yaw, double pitch) {
    m_yaw = std::remainder(yaw, 360.0);
    m_pitch = std::clamp(pitch, -90.0, 90.0);
}

void OrbitCamera::zoom(double factor, const Vec3& anchor) {
    const double distance = clampedOrbitDistance(m_distance * factor);
    m_target = anchor + (m_target - anchor) * (distance / m_distance);
    m_distance = distance;
}

void OrbitCamera::frame(const Box& box, QSize size) {
    if (box.isEmpty() || !isFinite(box.size()))
        return;
    m_target = box.center();
    m_distance = clampedOrbitDistance(fittingDistance(view(size, {}), box) * 1.1);
}

void OrbitCamera::adopt(const View& other, const Vec3& focus) {
    const Vec3 back = other.orientation[2];
    const Vec3 right = other.orientation[0];
    // A line of sight that is almost vertical does not tell the yaw, but the direction to the right does.
    const double yaw = std::abs(back.y) < 0.999 ? std::atan2(back.x, back.z) : std::atan2(-right.z, right.x);
    const double pitch = -std::asin(std::clamp(back.y, -1.0, 1.0));
    setAngles(glm::degrees(yaw), glm::degrees(pitch));
    if (const double depth = other.depthOf(focus); depth > other.camera.nearClip && depth > 0)
        m_distance = depth;
    m_target = other.eye + other.forward() * m_distance;
    m_isOrthographic = !other.isPerspective();
}

} // namespace diorama
