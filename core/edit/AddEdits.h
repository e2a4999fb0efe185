#pragma once

#include "core/document/Transaction.h"

/// Edits that add to the top level of the scene and select what they added.

namespace diorama {

// Edits that add one node at the top level of the scene, under a name that no other node has. Each selects the node and
// returns its id. Positions are in the world, in metres.

/// Adds a shape with a material of its own, standing on the point `ground`.
NodeId addShape(Transaction& edit, ShapeKind kind, const Vec3& ground);

/// Adds a light `height` metres above `target`, shining on it. `height` must be above zero.
NodeId addLight(Transaction& edit, LightType type, const Vec3& target, double height);

/// Adds a camera. It becomes the scene's active camera if there is none.
NodeId addCamera(Transaction& edit, const Camera& camera, const Transform& transform);

/// Adds a level clip plane, which cuts away what is above it.
NodeId addClipPlane(Transaction& edit, const Vec3& position);

/// Adds a measurement: of the distance between two points, or of the angle at the second of three. Each point becomes a
/// child of it.
NodeId addMeasurement(Transaction& edit, std::span<const Vec3> points);

/// Adds an empty group.
NodeId addGroup(Transaction& edit, const Vec3& position);

/// The translated name of one choice of a property. Throws std::out_of_range if there is no such property or choice.
QString choiceLabel(Owner owner, std::string_view key, int choice);

} // namespace diorama
