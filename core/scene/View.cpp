#include "core/scene/View.h"

#include <glm/gtc/matrix_transform.hpp>

namespace diorama {

double View::nearClip() const {
    return isPerspective() && camera.nearClip <= 0 ? std::max(1e-9, camera.farClip * 1e-5) : camera.nearClip;
}

double View::farClip() const {
    return std::max(camera.farClip, nearClip() + std::abs(nearClip()) * 1e-4 + 1e-9);
}

Mat4 View::worldToEye() const {
    return Mat4(glm::transpose(orientation)) * translation(-eye);
}

Mat4 View::projection() const {
    const QRectF part = QRectF(drawnPart()).translated(-axisPixel().x, -axisPixel().y);
    const Vec4 sides = Vec4(part.left(), part.right(), -part.bottom(), -part.top()) * pixelSize(nearClip());
    return isPerspective() ? glm::frustum(sides[0], sides[1], sides[2], sides[3], nearClip(), farClip())
                           : glm::ortho(sides[0], sides[1], sides[2], sides[3], nearClip(), farClip());
}

Vec2 View::axisPixel() const {
    return Vec2(size.width(), size.height()) / 2.0 + Vec2(-camera.shift.x, camera.shift.y) * double(size.height());
}

double View::pixelSize(double depth) const {
    return (isPerspective() ? 2 * depth * std::tan(glm::radians(camera.fov) / 2) : camera.height) / size.height();
}

Vec2 View::toPixel(const Vec3& point) const {
    const Vec3 local = (point - eye) * orientation;
    return axisPixel() + Vec2(local.x, -local.y) / pixelSize(-local.z);
}

Ray View::rayThrough(const Vec2& pixel) const {
    const Vec2 offset = (pixel - axisPixel()) * pixelSize(1);
    const Vec3 sideways = orientation * Vec3(offset.x, -offset.y, 0);
    return isPerspective() ? Ray{eye, forward() + sideways} : Ray{eye + sideways, forward()};
}

View viewThrough(const Scene& scene, const Poses& poses, NodeId camera, QSize size) {
    return {poses.position(camera), orientationOf(poses.matrix(camera)), *scene.nodes[camera].camera(), size};
}

Mat3 defaultOrientation() {
    return rotationAbout({0, 1, 0}, 35) * rotationAbout({1, 0, 0}, -24);
}

double fittingDistance(const View& view, const Box& box) {
    constexpr double margin = 1.12;
    const double slope = std::tan(glm::radians(view.camera.fov) / 2) / margin;
    double distance = 0;
    for (int i = 0; i < 8; ++i) {
        const Vec3 corner = (box.corner(i) - box.center()) * view.orientation;
        const double reach = std::max(std::abs(corner.x) / view.aspect(), std::abs(corner.y));
        distance = std::max(distance, corner.z + reach / slope);
    }
    constexpr double distanceFromAPoint = 3;
    return distance > 0 ? std::max(distance, box.radius() * 1.1) : distanceFromAPoint;
}

NodeId defaultCamera(const Scene& scene) {
    if (scene.world.activeCamera)
        return scene.world.activeCamera;
    NodeId first;
    scene.walk([&](NodeId id, const Node& node) {
        if (!first && node.camera())
            first = id;
    });
    return first;
}

View defaultView(const Scene& scene, const Poses& poses, QSize size) {
    if (const NodeId camera = defaultCamera(scene))
        return viewThrough(scene, poses, camera, size);

    Box box = framingBounds(scene, poses, scene.children({}));
    if (box.isEmpty())
        box.add(Vec3(0));
    View view{Vec3(0), defaultOrientation(), {}, size};
    view.camera.fov = 35;
    const double distance = fittingDistance(view, box);
    view.eye = box.center() - view.forward() * distance;
    view.camera.nearClip = (distance - box.radius()) * 0.5;
    view.camera.farClip = (distance + box.radius()) * 2;
    return view;
}

} // namespace diorama
