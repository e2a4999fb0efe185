#pragma once

#include "core/document/Transaction.h"

namespace diorama {

// Edits that place nodes by their bounds in the world. A node whose ancestor is also listed moves only with that
// ancestor. An axis is 0 for X, 1 for Y or 2 for Z.

/// A place on a bounding box, along one axis.
enum class Side : uint8_t { Low, Middle, High };

/// Lines up one side of each node's bounds with that side of the last node's.
void alignNodes(Transaction& edit, std::span<const NodeId> ids, int axis, Side side);

/// Makes the gaps between neighbours equal. The outermost two stay.
void distributeNodes(Transaction& edit, std::span<const NodeId> ids, int axis);

/// Lets each node fall until its bounds rest on a surface below its middle, or on the ground. The lowest falls first.
void dropNodes(Transaction& edit, std::span<const NodeId> ids);

/// Stands the nodes together on a surface, centred on `point`. With `aligns`, the last one's Y turns to `normal`,
/// except that something thin hangs on a wall as hangingOrientation() says.
void placeOnSurface(Transaction& edit, std::span<const NodeId> ids, const Vec3& point, const Vec3& normal, bool aligns);

} // namespace diorama
