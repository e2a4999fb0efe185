#pragma once

#include "core/scene/PrefabParts.h"

#include <unordered_map>

namespace diorama {

// Which placement a node belongs to.
//
// A part's key is that of its placement, a slash, and the key of its original in the prefab. So the head of a bolt in
// a wheel is a part of two placements: "front/bolt1/head" is "bolt1/head" to the wheel, and "head" to the bolt. A
// placement that is not itself a part is called *outermost*. `tree` may be a scene, or the tree of a prefab.

/// The key of the part that a placement has for the original with that key.
QString partKey(const QString& placementKey, QStringView originalKey);

/// Whether `node` is a part of `placement`, at any depth of nesting.
bool isPartOf(const Node& node, const Node& placement);

/// The node of `definition`, which `placement` places, that `node` is a copy of. It is null if there is none.
NodeId originalOf(const Node& node, const Node& placement, const PrefabParts& definition);

/// The outermost placement that has a node as a part, or the node itself if it is not a part.
NodeId outermostPlacementOf(const Scene& tree, NodeId id);

/// The innermost placement that has a node as a part. Its prefab is the one in which that part can be moved or
/// deleted. It is null if the node is not a part.
NodeId definingPlacementOf(const Scene& tree, NodeId id);

/// Whether `id` is a descendant of `ancestor`.
bool liesBelow(const Scene& tree, NodeId id, NodeId ancestor);

/// All the placements of a prefab, nested or not, in order of id. It reads every node.
std::vector<NodeId> placementsOf(const Scene& tree, PrefabId prefab);

/// The place of a part in its outermost placement.
struct Membership {
    NodeId placement;
    NodeId origin; ///< As Node::origin.
};

/// What the nodes at and below `roots` would be parts of, if those subtrees were taken out of the placements around
/// them. Nodes that would then not be parts are not listed.
std::unordered_map<NodeId, Membership> membershipsApart(const Scene& tree, const Table<Prefab>& prefabs,
                                                        std::span<const NodeId> roots);

/// What a click on a node selects: the outermost placement or Node::selectsAsOne group around it, or else the node
/// itself. Only nodes below `within` are considered, or all if that is null.
NodeId wholeAround(const Scene& scene, NodeId id, NodeId within);

} // namespace diorama
