#pragma once

#include "core/document/Transaction.h"

namespace diorama {

// Edits to the overrides of placements. An override is a difference between a part and its original in the prefab of
// its outermost placement. With a `property`, these act on that property of the given nodes. With none, they act on
// all the properties and tracks of the parts at and below them.

/// Gives parts the values of their originals again. Nodes that were added to a placement stay.
void revertOverrides(Transaction& edit, std::span<const NodeId> ids, const Property* property = nullptr);

/// Gives the originals the values of the parts, and so passes them on to the other placements. With no `property`, the
/// nodes that were added at and below `ids` join the prefab too.
void applyOverrides(Transaction& edit, std::span<const NodeId> ids, const Property* property = nullptr);

/// Whether a node is a part of a prefab that is not open, and so can be neither deleted nor moved in the tree.
bool isFixedPart(const Transaction& edit, NodeId id);

/// Deletes nodes as deleteNodes() does, except for parts whose prefab is not open. Those are hidden instead, which is
/// an override, and a warning says so.
void deleteOrHideNodes(Transaction& edit, std::span<const NodeId> ids);

} // namespace diorama
