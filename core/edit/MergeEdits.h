#pragma once

#include "core/document/Transaction.h"

namespace diorama {

/// Taking nodes from one scene to another.

/// Copies in the nodes, assets and clips of another scene, but not its world or effects.
/// Materials and textures equal to ones already there are shared, and with `sharesMeshes` so are meshes.
/// Nothing is shared that is animated in either scene, since its tracks would then reach the other's objects.
std::vector<NodeId> mergeScene(Transaction& edit, const Scene& source, bool sharesMeshes = false);

/// A scene of just these nodes, where they are in the world, with the assets that they use.
Scene sceneOfNodes(Scene scene, std::span<const NodeId> ids);

} // namespace diorama
