#pragma once

#include "core/document/Transaction.h"

/// Edits to the tree of nodes. Each takes any list of nodes; one whose ancestor is also listed just goes with it.
namespace diorama {

/// Also removes the meshes that only these nodes used.
void deleteNodes(Transaction& edit, std::span<const NodeId> ids);

/// Puts `count` copies after each node, sharing its meshes and materials. Returns them in the order of the tree.
std::vector<NodeId> copyNodes(Transaction& edit, std::span<const NodeId> ids, size_t count);

/// Puts a copy after each node, sharing its meshes and materials, and selects the copies.
std::vector<NodeId> duplicateNodes(Transaction& edit, std::span<const NodeId> ids);

/// False if `parent` is one of the nodes or lies below one.
bool canReparent(const Scene& scene, std::span<const NodeId> ids, NodeId parent);

/// Puts the nodes under `parent`, before the child now at `row` (last, for -1), keeping their world poses.
/// Throws Error if that is impossible.
void reparentNodes(Transaction& edit, std::span<const NodeId> ids, NodeId parent, int row = -1);

/// Gathers the nodes under a new group at their centre, and selects it. They stand and move as they did.
NodeId groupNodes(Transaction& edit, std::span<const NodeId> ids);

/// Lifts the nodes' children into their place, and selects those. They stand and move as they did, and stay hidden
/// if their parent was. A node that held nothing else is deleted.
void ungroupNodes(Transaction& edit, std::span<const NodeId> ids);

} // namespace diorama
