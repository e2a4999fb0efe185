#pragma once

#include "core/document/Transaction.h"
#include "core/geometry/shapes/Openings.h"

namespace diorama {

/// Adds a group of a floor and four walls at the top level, selects it and returns it. The floor's top is centred on
/// `ground`, and `size` is the space inside. The wall at -Z has a window, and that at -X a door. There is no ceiling.
NodeId addRoom(Transaction& edit, const Vec3& ground, const Vec3& size);

/// The shape that a node shows if that is a wall, or null.
const Shape* wallOf(const Scene& scene, const Node& node);

/// Gives each wall among the nodes one more door or window, where it has the most room. Throws Error if one has
/// maxOpenings already.
void addOpening(Transaction& edit, std::span<const NodeId> ids, Opening::Kind kind);

} // namespace diorama
