#include "ui/workspace/Wholes.h"
#include <algorithm>

namespace diorama {

Wholes::Wholes(const Document& document, NodeId inside) : m_scene(document.scene()) {
    if (m_scene.nodes.contains(inside))
        for (NodeId above = m_scene.nodes[inside].parent; above; above = m_scene.nodes[above].parent)
            m_entered.insert(above);
    m_known[NodeId()] = {{}, !document.openedPlacement()};
    m_known[document.openedPlacement()] = {{}, true};
}

Wholes::Surroundings Wholes::surroundingsBelow(NodeId parent) {
    std::vector<NodeId> path;
    for (; !m_known.contains(parent); parent = m_scene.nodes[parent].parent)
        path.push_back(parent);
    Surroundings surroundings = m_known[parent];
    std::ranges::reverse(path);
    for (const NodeId id : path) {
        const Node& node = m_scene.nodes[id];
        if (!surroundings.whole && (node.prefab || node.selectsAsOne) && !m_entered.contains(id))
            surroundings.whole = id;
        m_known[id] = surroundings;
    }
    return surroundings;
}

NodeId Wholes::objectFor(NodeId id) {
    const Surroundings surroundings = surroundingsBelow(m_scene.nodes[id].parent);
    if (!surroundings.isInReach)
        return {};
    return surroundings.whole ? surroundings.whole : id;
}

std::vector<NodeId> Wholes::objectsFor(std::vector<NodeId> ids) {
    for (NodeId& id : ids)
        id = objectFor(id);
    return Selection(ids).ids();
}

} // namespace diorama
