#pragma once

#include "core/document/Transaction.h"

/// Edits that add to the top level of the scene and select what they added.
namespace diorama {

/// Stands a shape on the point `ground`, with a material of its own.
NodeId addShape(Transaction& edit, ShapeKind kind, const Vec3& ground);
/// Hangs a light `height` above `target`, shining on it.
NodeId addLight(Transaction& edit, LightType type, const Vec3& target, double height);
/// The scene's first camera becomes the active one.
NodeId addCamera(Transaction& edit, const Camera& camera, const Transform& transform);
NodeId addClipPlane(Transaction& edit, const Vec3& position);
NodeId addGroup(Transaction& edit, const Vec3& position);

/// The translated name of one choice of a property.
QString choiceLabel(Owner owner, std::string_view key, int choice);

} // namespace diorama
