#include "core/prefab/Placement.h"

#include "core/prefab/Membership.h"

#include <algorithm>

namespace diorama {

const std::vector<const Property*>& nodeProperties() {
    static const auto rows = [] {
        std::vector<const Property*> found;
        for (const Property& property : allProperties())
            if (tableOf(property.owner) == Owner::Node)
                found.push_back(&property);
        return found;
    }();
    return rows;
}

bool linksToNode(const Property& property) {
    return property.isLink() && tableOf(property.target) == Owner::Node;
}

Placement::Placement(NodeId root, const PrefabParts& definition) : m_root(root), m_definition(definition) {
    // The highest id comes first, so that the map is allocated once.
    for (auto value = uint32_t(definition.tree.nodes.idLimit() - 1); value > 0; --value)
        setPart({value}, {});
}

Placement::Placement(const Scene& tree, NodeId root, const PrefabParts& definition) : Placement(root, definition) {
    std::vector<NodeId> waiting{root};
    while (!waiting.empty()) {
        const NodeId parent = waiting.back();
        waiting.pop_back();
        for (const NodeId id : tree.children(parent)) {
            const Node& node = tree.nodes[id];
            if (!node.origin)
                continue;
            setPart(node.origin, id);
            if (!node.children.empty())
                waiting.push_back(id);
        }
    }
}

Node Placement::newPart(NodeId original, const QString& rootKey) const {
    Node part = m_definition.tree.nodes[original];
    part.key = partKey(rootKey, part.key);
    part.unknown.clear();
    part.origin = original;
    part.parent = partFor(part.parent);
    for (NodeId& child : part.children)
        child = partFor(child);
    remapLinks(part, m_parts);
    return part;
}

Value Placement::translated(const Property& property, Value value) const {
    if (linksToNode(property))
        return remapped(property, std::move(value), m_parts);
    return value;
}

Value Placement::inherited(const Property& property, NodeId original) const {
    return translated(property, property.get(m_definition.tree, original.value));
}

bool Placement::isOverridden(const Scene& tree, NodeId part, const Property& property) const {
    const NodeId original = tree.nodes[part].origin;
    return property.appliesTo(m_definition.tree, original.value) && property.appliesTo(tree, part.value) &&
           property.get(tree, part.value) != inherited(property, original);
}

bool Placement::hasOverrides(const Scene& tree, NodeId part) const {
    return std::ranges::any_of(nodeProperties(),
                               [&](const Property* property) { return isOverridden(tree, part, *property); });
}

std::vector<Override> Placement::overrides(const Scene& tree) const {
    std::vector<Override> found;
    for (const NodeId original : m_definition.order) {
        const NodeId part = partFor(original);
        if (!part)
            continue;
        for (const Property* property : nodeProperties())
            if (isOverridden(tree, part, *property))
                found.push_back({part, property});
    }
    return found;
}

Placement placementAround(const Scene& scene, NodeId id) {
    const NodeId root = outermostPlacementOf(scene, id);
    const Prefab* prefab = scene.prefabs.find(scene.nodes[root].prefab);
    return {scene, root, prefab ? *prefab->parts : *noPrefabParts()};
}

} // namespace diorama
