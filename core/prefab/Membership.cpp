#include "core/prefab/Membership.h"

namespace diorama {

QString partKey(const QString& placementKey, QStringView originalKey) {
    QString key;
    key.reserve(placementKey.size() + 1 + originalKey.size());
    key.append(placementKey).append('/').append(originalKey);
    return key;
}

bool isPartOf(const Node& node, const Node& placement) {
    return node.origin && placement.prefab && node.key.size() > placement.key.size() &&
           node.key[placement.key.size()] == '/' && node.key.startsWith(placement.key);
}

NodeId originalOf(const Node& node, const Node& placement, const PrefabParts& definition) {
    return isPartOf(node, placement) ? definition.byKey.value(node.key.mid(placement.key.size() + 1)) : NodeId();
}

NodeId outermostPlacementOf(const Scene& tree, NodeId id) {
    while (tree.nodes[id].origin && tree.nodes[id].parent)
        id = tree.nodes[id].parent;
    return id;
}

NodeId definingPlacementOf(const Scene& tree, NodeId id) {
    const Node& node = tree.nodes[id];
    if (!node.origin)
        return {};
    NodeId above = node.parent;
    while (above && !isPartOf(node, tree.nodes[above]))
        above = tree.nodes[above].parent;
    return above;
}

bool liesBelow(const Scene& tree, NodeId id, NodeId ancestor) {
    for (NodeId above = tree.nodes[id].parent; above; above = tree.nodes[above].parent)
        if (above == ancestor)
            return true;
    return false;
}

std::vector<NodeId> placementsOf(const Scene& tree, PrefabId prefab) {
    std::vector<NodeId> found;
    for (uint32_t value = 1; value < tree.nodes.idLimit(); ++value)
        if (const Node* node = tree.nodes.find({value}); node && node->prefab == prefab)
            found.push_back({value});
    return found;
}

std::unordered_map<NodeId, Membership> membershipsApart(const Scene& tree, const Table<Prefab>& prefabs,
                                                        std::span<const NodeId> roots) {
    std::unordered_map<NodeId, Membership> memberships;
    for (const NodeId root : roots) {
        tree.walk(tree.children(root), [&](NodeId id, const Node& node) {
            if (!node.origin)
                return;
            // A part belongs to the placement that its parent belongs to, or else to the parent itself.
            const auto ofParent = memberships.find(node.parent);
            const NodeId placement = ofParent == memberships.end() ? node.parent : ofParent->second.placement;
            const Node& holder = tree.nodes[placement];
            if (!holder.prefab)
                return;
            if (const NodeId origin = originalOf(node, holder, *prefabs[holder.prefab].parts))
                memberships[id] = {placement, origin};
        });
    }
    return memberships;
}

NodeId wholeAround(const Scene& scene, NodeId id, NodeId within) {
    NodeId whole = id;
    for (NodeId above = id; above && above != within; above = scene.nodes[above].parent)
        if (scene.nodes[above].prefab || scene.nodes[above].selectsAsOne)
            whole = above;
    return whole;
}

} // namespace diorama
