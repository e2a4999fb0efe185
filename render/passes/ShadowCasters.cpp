#include "render/passes/ShadowCasters.h"

namespace diorama {

ShadowCasters::ShadowCasters(const Frame& frame, const DrawList& list) {
    for (const Batch& batch : list.batches()) {
        const Box& bounds = frame.scene.meshes[batch.instance.mesh].geometry->bounds();
        // A billboard turns with the view, and the maps must not depend on that.
        if (!batch.instance.castsShadows || batch.instance.billboard != Billboard::None || bounds.isEmpty())
            continue;
        m_batches.push_back(batch);
        for (const NodeId id : batch.nodes) {
            m_boxes.push_back(bounds.transformed(frame.poses.matrix(id)));
            m_bounds.add(m_boxes.back());
        }
    }
}

View ShadowCasters::viewFrom(const PlacedLight& placed, int side) const {
    // The margin keeps the blur, and two more texels on each side, inside the map.
    const double margin = 1 / (1 - (2 * placed.light.shadowSoftness + 4) / side);
    const bool isDirectional = placed.light.type == LightType::Directional;
    View view = isDirectional ? directionalView(placed.direction, margin) : localView(placed, margin);
    view.size = {side, side};
    return view;
}

// The view just encloses the casters. A flat ground under a light from above can shade nothing, and would waste most of
// the map, so it counts only for the range of depths.
View ShadowCasters::directionalView(const Vec3& direction, double margin) const {
    const Mat3 orientation = rotationMatrix(anglesToward(direction));
    const Mat4 toLight = Mat4(glm::transpose(orientation)) * translation(-m_bounds.center());
    Box fitted, whole;
    for (const Box& box : m_boxes) {
        const Box seen = box.transformed(toLight);
        const bool isFlat = box.size().y <= 1e-9 * box.radius();
        const bool isLowest = box.min.y <= m_bounds.min.y + 1e-3 * box.radius();
        const bool isGround = direction.y < 0 && isFlat && isLowest;
        whole.add(seen);
        if (!isGround)
            fitted.add(seen);
    }
    if (fitted.isEmpty())
        fitted = whole;

    const double padding = std::max(whole.radius() * 0.01, 1e-9);
    const double side = std::max({fitted.size().x, fitted.size().y, 1e-9});
    return {.eye = m_bounds.center() + orientation * Vec3(Vec2(fitted.center()), whole.max.z + padding),
            .orientation = orientation,
            .camera = {.projection = Projection::Orthographic,
                       .height = side * margin,
                       .nearClip = 0,
                       .farClip = whole.size().z + 2 * padding}};
}

View ShadowCasters::localView(const PlacedLight& placed, double margin) const {
    // A nearer near plane would leave too little precision for the far depths.
    constexpr double farOverNear = 2000;
    const bool isCube = needsShadowCube(placed.light);
    const double reach = std::max(glm::distance(placed.position, m_bounds.center()) + m_bounds.radius(), 1e-6) * 1.01;
    const double halfAngle = isCube ? 45 : std::max(placed.light.cutoff, 0.1);
    const double slope = std::tan(glm::radians(halfAngle)) * margin;
    return {.eye = placed.position,
            .orientation = isCube ? Mat3(1) : rotationMatrix(anglesToward(placed.direction)),
            .camera = {.fov = 2 * glm::degrees(std::atan(slope)), .nearClip = reach / farOverNear, .farClip = reach}};
}

} // namespace diorama
