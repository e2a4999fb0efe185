#pragma once

#include "core/document/Transaction.h"

/// Edits to the tree of nodes. Each takes any list of nodes; one whose ancestor is also listed just goes with it.

namespace diorama {

// Edits to the tree of nodes. Each takes any list of nodes; a node whose ancestor is also listed is treated as part of
// that ancestor. Those that keep nodes in place throw Error if a new parent has a scale of zero.

/// Deletes the nodes with their descendants, and the meshes that only they showed. Links to them are cleared.
void deleteNodes(Transaction& edit, std::span<const NodeId> ids);

/// Puts `count` copies after each node, with its descendants, sharing its meshes and materials. Returns the copies in
/// the order of the tree.
std::vector<NodeId> copyNodes(Transaction& edit, std::span<const NodeId> ids, size_t count);

/// Makes one copy of each node, as copyNodes() does, and selects the copies.
std::vector<NodeId> duplicateNodes(Transaction& edit, std::span<const NodeId> ids);

/// Whether the nodes can be put under `parent`. They cannot if it is one of them or lies below one.
bool canReparent(const Scene& scene, std::span<const NodeId> ids, NodeId parent);

/// Puts the nodes under `parent`, before the child that is now at `row`, or last if `row` is -1. They stay where they
/// are in the world. Throws Error unless canReparent().
void reparentNodes(Transaction& edit, std::span<const NodeId> ids, NodeId parent, int row = -1);

/// Gathers the nodes under a new group at their centre, which it selects and returns. They keep their places in the
/// world and their animation. With no nodes, it returns a null id.
NodeId groupNodes(Transaction& edit, std::span<const NodeId> ids);

/// Moves the children of each node up beside it, and selects them. They keep their places in the world and their
/// animation, and stay hidden if their parent was. A node that was only a group is then deleted. A placement is
/// unpacked first.
void ungroupNodes(Transaction& edit, std::span<const NodeId> ids);

} // namespace diorama
