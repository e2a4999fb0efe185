#pragma once

#include "core/scene/Poses.h"

namespace diorama {

/// Two points of the world with the distance between them, or three with the angle at the second.
struct Measurement {
    std::vector<Vec3> points;

    bool isAngle() const { return points.size() == 3; }
    /// In metres or degrees.
    double value() const;
    /// The value as the viewport shows it: a length to four digits, or an angle to a tenth of a degree.
    QString text(LengthUnit unit) const;
};

/// How many points a measurement of that kind needs.
constexpr size_t pointCountOf(Measure measure) {
    return measure == Measure::Angle ? 3 : 2;
}

/// What a node measures now. It is empty if the node is no measurement, or has too few children to be its points.
std::optional<Measurement> measurementOf(const Scene& scene, const Poses& poses, NodeId id);

} // namespace diorama
