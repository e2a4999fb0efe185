#include "ui/viewport/OrbitCamera.h"

#include <algorithm>

namespace diorama {

Mat3 OrbitCamera::orientation() const {
    return rotationAbout({0, 1, 0}, m_yaw) * rotationAbout({1, 0, 0}, m_pitch);
}

View OrbitCamera::view(QSize size, const Box& content) const {
    View view{eye(), orientation(), {.fov = 40}, size};
    double nearest = m_distance - gridReach(), farthest = m_distance + gridReach();
    for (int i = 0; i < 8 && !content.isEmpty(); ++i) {
        nearest = std::min(nearest, view.depthOf(content.corner(i)));
        farthest = std::max(farthest, view.depthOf(content.corner(i)));
    }
    view.camera.height = view.pixelSize(m_distance) * size.height();
    view.camera.projection = m_isOrthographic ? Projection::Orthographic : Projection::Perspective;
    // Among the objects, something may come much closer than the target.
    const bool isAmongThem = glm::clamp(view.eye, content.min, glm::max(content.min, content.max)) == view.eye;
    view.camera.nearClip = m_isOrthographic ? nearest * 1.01 : m_distance * (isAmongThem ? 0.002 : 0.01);
    view.camera.farClip = farthest * 1.01;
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
    m_distance = std::clamp(depth, 1e-6, 1e12);
    m_target = from - orientation()[2] * m_distance;
}

void OrbitCamera::setAngles(double yaw, double pitch) {
    m_yaw = std::remainder(yaw, 360.0);
    m_pitch = std::clamp(pitch, -90.0, 90.0);
}

void OrbitCamera::zoom(double factor, const Vec3& anchor) {
    const double distance = std::clamp(m_distance * factor, 1e-6, 1e12);
    m_target = anchor + (m_target - anchor) * (distance / m_distance);
    m_distance = distance;
}

void OrbitCamera::frame(const Box& box, QSize size) {
    if (box.isEmpty() || !isFinite(box.size()))
        return;
    m_target = box.center();
    m_distance = std::clamp(fittingDistance(view(size, {}), box) * 1.1, 1e-6, 1e12);
}

void OrbitCamera::adopt(const View& other, const Vec3& focus) {
    const Vec3 back = other.orientation[2], right = other.orientation[0];
    setAngles(glm::degrees(std::abs(back.y) < 0.999 ? std::atan2(back.x, back.z) : std::atan2(-right.z, right.x)),
              -glm::degrees(std::asin(std::clamp(back.y, -1.0, 1.0))));
    if (const double depth = other.depthOf(focus); depth > other.camera.nearClip && depth > 0)
        m_distance = depth;
    m_target = other.eye + other.forward() * m_distance;
    m_isOrthographic = !other.isPerspective();
}

} // namespace diorama
