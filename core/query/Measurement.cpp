#include "core/query/Measurement.h"

#include "core/property/Units.h"

namespace diorama {

double Measurement::value() const {
    if (!isAngle())
        return glm::distance(points[0], points[1]);
    const Vec3 first = points[0] - points[1];
    const Vec3 second = points[2] - points[1];
    return glm::degrees(std::atan2(glm::length(glm::cross(first, second)), glm::dot(first, second)));
}

QString Measurement::text(LengthUnit unit) const {
    return isAngle() ? angleText(value()) : lengthText(value(), unit, 4);
}

std::optional<Measurement> measurementOf(const Scene& scene, const Poses& poses, NodeId id) {
    const Node& node = scene.nodes[id];
    if (node.measure == Measure::None || node.children.size() < pointCountOf(node.measure))
        return {};
    Measurement measurement;
    for (const NodeId point : std::span(node.children).first(pointCountOf(node.measure)))
        measurement.points.push_back(poses.position(point));
    return measurement;
}

} // namespace diorama
