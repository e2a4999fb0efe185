#pragma once

#include "core/document/Transaction.h"

namespace diorama {

// Edits that make, place and take apart prefabs; core/scene/Prefab.h explains the terms. To change what a prefab holds,
// edit below a placement that Document::openPlacement() has opened.

/// Makes a prefab of the nodes, and puts a placement of it where they are, which it selects and returns.
///
/// A single group becomes the placement itself. Any other single node gives the placement its transform. Several are
/// gathered under a placement at the middle of their base. With no `name`, the prefab is named after the first node.
/// With no nodes, it returns a null id.
NodeId makePrefab(Transaction& edit, std::span<const NodeId> ids, const QString& name = {});

/// Where placePrefabs() puts one placement.
struct NewPlacement {
    PrefabId prefab;
    Transform transform = {}; ///< Relative to `parent`.
    NodeId parent = {};       ///< It becomes the last child of this, or of the top level.
};

/// Adds placements, named after their prefabs, and returns them in the same order. It does not select them. The time
/// that it takes grows only with the number of nodes added. Throws Error, naming a prefab, if they would be too many.
std::vector<NodeId> placePrefabs(Transaction& edit, std::span<const NewPlacement> placements);

/// Turns those of the nodes that are placements into ordinary groups. Placements nested in them stay placements.
void unpackPlacements(Transaction& edit, std::span<const NodeId> ids);

/// Gives those of the nodes that are placements a copy of their prefab, which no other placement follows. Placements
/// that shared a prefab share its copy.
void makePrefabsUnique(Transaction& edit, std::span<const NodeId> ids);

/// Puts a placement of a prefab in the place of each node and its descendants, and selects and returns the placements.
/// Each keeps its node's transform, animation and row, and links to the node lead to it. What had been added to a
/// replaced placement stays. A part of a prefab that is not open is hidden instead of deleted.
std::vector<NodeId> replaceWithPrefab(Transaction& edit, std::span<const NodeId> ids, PrefabId prefab);

/// Deletes a prefab, after unpacking its placements. Throws Error if it is nested in another prefab.
void deletePrefab(Transaction& edit, PrefabId id);

/// If a placement is open, moves into it the nodes that this transaction has added at the top level. They keep their
/// places in the world.
void gatherIntoOpenPlacement(Transaction& edit);

} // namespace diorama
