#pragma once

#include "core/document/Transaction.h"
#include "core/prefab/Capture.h"

namespace diorama {

// Changing what a prefab holds, and what a node is a part of. These need the scene at rest.

/// Gives a prefab the next version of its contents, and passes the change on to the prefabs in which it is nested and
/// to every placement. `recruits` are the nodes that become parts of their placement instead of being copied into it.
/// Throws Error, naming the prefab, if it would hold itself or take the scene past a limit.
void replaceParts(Transaction& edit, PrefabId id, const PrefabPartsPtr& parts, std::span<const Recruit> recruits = {});

/// Makes nodes into parts of the outermost placement `root`, whose prefab has their originals already.
void enlistParts(Transaction& edit, NodeId root, std::span<const Recruit> recruits);

/// Makes the nodes at and below `roots` independent of the placements around them. Those that were parts of such a
/// placement get fresh keys. Placements among them stay placements.
void releaseParts(Transaction& edit, std::span<const NodeId> roots);

/// Calls `alter` with each node of each prefab, and keeps the prefabs for which it returned true. Nothing is passed on,
/// so the caller alters the nodes of the scene in the same way.
void alterPrefabNodes(Transaction& edit, const std::function<bool(Node&)>& alter);

/// Does what Transaction::checkLimits() does, but its Error names a prefab as the cause.
void checkLimitsFor(const Transaction& edit, PrefabId cause);

} // namespace diorama
