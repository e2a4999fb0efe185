#include "core/prefab/DefinitionBuilder.h"

#include "core/prefab/Membership.h"
#include "core/prefab/PlacementCheck.h"
#include "core/prefab/PrefabTracks.h"

namespace diorama {

DefinitionBuilder::DefinitionBuilder(const PrefabParts& before) : m_before(before) {
    while (m_tree.nodes.idLimit() < before.tree.nodes.idLimit())
        m_tree.nodes.reserve();
}

QString DefinitionBuilder::freeKey(QString wanted) const {
    wanted.replace('/', '-');
    QString key = wanted;
    for (int number = 2; key.isEmpty() || m_byKey.contains(key) || m_before.byKey.contains(key); ++number)
        key = wanted + '-' + QString::number(number);
    return key;
}

NodeId DefinitionBuilder::add(Node node, NodeId parent) {
    NodeId id = m_before.byKey.value(node.key);
    if (!id || m_before.tree.nodes[id].kind() != node.kind())
        id = m_tree.nodes.reserve();
    m_byKey.insert(node.key, id);
    node.children.clear();
    std::optional<Node> held(std::move(node));
    m_tree.nodes.exchange(id, held);
    m_tree.attach({{id, parent, uint32_t(m_tree.children(parent).size())}});
    return id;
}

void DefinitionBuilder::addFrom(const PrefabParts& other, IdMap assets, const std::function<bool(const Node&)>& takes) {
    std::set<NodeId> added;
    std::vector<NodeId> holders(other.tree.nodes.idLimit()); // For each node, what its children go under.
    for (const NodeId id : other.order) {
        Node node = other.tree.nodes[id];
        const NodeId parent = holders[node.parent.value];
        const QString key = node.key;
        if (takes(node)) {
            node.prefab = assets[node.prefab];
            added.insert(add(std::move(node), parent));
        }
        assets.set(id, find(key));
        holders[id.value] = find(key) ? find(key) : parent;
    }
    for (const NodeId id : added)
        remapLinks(m_tree.nodes[id], assets);

    for (const AnimationId clip : other.tree.animations.ids()) {
        for (Track track : other.tree.animations[clip].tracks) {
            remapLinks(track, assets);
            if (assets[clip] && added.contains({track.target}))
                clipInTree(m_tree, assets[clip]).tracks.push_back(std::move(track));
        }
    }
}

void DefinitionBuilder::clearDanglingLinks() {
    IdMap survivors(IdMap::Unlisted::Clear);
    for (const NodeId id : m_tree.nodes.ids())
        survivors.set(id, id);
    for (const Property* link : nodeProperties())
        if (linksToNode(*link))
            for (const uint32_t id : idsOf(m_tree, link->owner))
                link->set(m_tree, id, remapped(*link, link->get(m_tree, id), survivors));
}

PrefabPartsPtr DefinitionBuilder::finish(const Table<Prefab>& prefabs) {
    clearDanglingLinks();
    for (const auto& [id, membership] : membershipsApart(m_tree, prefabs, m_tree.children({})))
        m_tree.nodes[id].origin = membership.origin;

    std::vector<Place> moves = checkPlacements(m_tree, prefabs, m_tree.nodes.ids());
    std::vector<NodeId> moved;
    moved.reserve(moves.size());
    for (const Place& place : moves)
        moved.push_back(place.node);
    m_tree.detach(moved);
    m_tree.attach(std::move(moves));
    return makePrefabParts(std::move(m_tree), prefabs);
}

} // namespace diorama
