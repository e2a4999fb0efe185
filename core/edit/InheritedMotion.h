#pragma once

#include "core/document/Transaction.h"

namespace diorama {

// A node inherits the motion of its animated ancestors. These take nodes out from under an ancestor and keep that
// motion, exactly. A node gets the ancestor's tracks itself where its own transform allows that. Otherwise it is put in
// a new group that has them, and a warning says so. Both need the scene at rest.

/// Makes some children of `parent` its next siblings. Returns, for each, the node or the group that now holds it.
std::vector<NodeId> liftChildren(Transaction& edit, NodeId parent, std::span<const NodeId> children);

/// Lifts the nodes until nothing animated lies between them and `ancestor`. Returns the nodes or their new groups.
std::vector<NodeId> liftPastAnimation(Transaction& edit, std::span<const NodeId> ids, NodeId ancestor);

/// Warns of each animated ancestor that the nodes would stop following under `newParent`.
void warnOfMotionLeftBehind(Transaction& edit, std::span<const NodeId> ids, NodeId newParent);

} // namespace diorama
