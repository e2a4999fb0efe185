#pragma once

#include "core/document/Edit.h"
#include "core/prefab/DefinitionChange.h"

#include <functional>

namespace diorama {

/// A tree of nodes that can be edited with primitives: either the open scene, or a copy of a prefab's tree.
struct EditedTree {
    const Scene& scene;
    std::function<void(EditPtr)> apply;
    std::function<NodeId()> reserveNode;
    std::function<void(const QString&)> warn;
};

/// Brings outermost placements up to date with a change to their prefab, which the user knows as `prefabName`.
///
/// A part takes each new value and track, unless it overrides the old one. Parts are added, removed and moved as their
/// originals were. What the user had added below a removed part is kept, and a lost override is warned of. A placement
/// that has some of the change already gets only the rest.
void updatePlacements(const EditedTree& tree, std::span<const NodeId> roots, const DefinitionChange& change,
                      const QString& prefabName);

} // namespace diorama
