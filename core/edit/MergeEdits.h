#pragma once

#include "core/document/Transaction.h"

namespace diorama {

// Edits that take nodes from one scene to another, as importing, copying and pasting do.

/// Copies in the nodes, assets and clips of another scene, but not its world or effects. Selects the new top-level
/// nodes and returns them.
///
/// A material, texture or prefab that equals one that is already there is shared instead of copied, and with
/// `sharesMeshes` so is a mesh. Nothing that is animated in either scene is shared, since its tracks would then reach
/// the other's objects.
std::vector<NodeId> mergeScene(Transaction& edit, const Scene& source, bool sharesMeshes = false);

/// Cuts a scene down to these nodes and their descendants, standing where they do in the world, with the assets and
/// tracks that they use.
Scene sceneOfNodes(Scene scene, std::span<const NodeId> ids);

} // namespace diorama
