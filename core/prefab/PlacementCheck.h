#pragma once

#include "core/scene/PrefabParts.h"

namespace diorama {

/// Checks that the placements at and around some nodes still have the tree of their prefabs. An edit may add nodes to
/// a placement, but not move or remove its parts. Ids that no longer exist are skipped.
///
/// Parts come before their added siblings. This returns the moves that restore that order where an edit has upset it.
/// For any other difference it throws Error, which names the part and its prefab.
std::vector<Place> checkPlacements(const Scene& tree, const Table<Prefab>& prefabs, std::span<const NodeId> touched);

} // namespace diorama
