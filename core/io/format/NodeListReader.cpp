#include "core/io/format/NodeListReader.h"

#include "core/Text.h"
#include "core/io/text/JsonText.h"
#include "core/prefab/Membership.h"
#include "core/prefab/PrefabLimits.h"

namespace diorama {

using json::Kind;

void NodeListReader::declare(const std::function<void()>& onEach) {
    m_tree.nodes.makeRoom(size_t(m_list.size()));
    std::vector<NodeId> roots;
    for (const json::Item& item : m_list) {
        Node node;
        node.key = m_members.enterAndDeclare(Owner::Node, uint32_t(m_tree.nodes.idLimit()), item);
        node.name = node.key;
        chooseKind(node, item);
        const bool isPlacement = bool(node.prefab);
        const NodeId id = m_tree.nodes.add(std::move(node));
        if (isPlacement)
            roots.push_back(id);
        onEach();
    }
    if (roots.empty())
        return;

    refuseTooManyParts();
    for (const NodeId root : roots) {
        addParts(root);
        onEach();
    }
    m_members.findPartsWith([this](const QString& path) { return findPart(path).value; });
}

// A node's content decides which properties it has, so that is chosen before they are read.
void NodeListReader::chooseKind(Node& node, const json::Item& json) const {
    const auto give = [&](auto content) {
        if (node.kind() != NodeKind::Group)
            m_members.refuse({}, Text::tr("can have only one of “mesh”, “light”, “camera” and “clip”"));
        node.content = std::move(content);
    };
    if (json.has("mesh"))
        give(MeshInstance());
    if (json["light"].is(Kind::Object))
        give(Light());
    if (json["camera"].is(Kind::Object))
        give(Camera());
    if (json["clip"].is(Kind::Object))
        give(ClipPlane());
    if (!m_prefabs)
        return;
    node.prefab = {m_members.resolve(json["prefab"], Owner::Prefab, QStringLiteral("prefab"))};
    if (node.prefab && node.kind() != NodeKind::Group)
        m_members.refuse("prefab", Text::tr("a placement cannot also have “mesh”, “light”, “camera” or “clip”"));
}

void NodeListReader::refuseTooManyParts() const {
    ExpandedSize size{double(m_tree.nodes.size())};
    for (const NodeId id : m_tree.nodes.ids()) {
        const Node& node = m_tree.nodes[id];
        if (!node.prefab)
            continue;
        const Prefab& prefab = (*m_prefabs)[node.prefab];
        size.addParts(ExpandedSize::of(*prefab.parts), node.key.size());
        if (const QString error = size.limitError(); !error.isEmpty()) {
            m_members.enter(Owner::Node, id.value, node.key);
            m_members.refuse("prefab", prefabPastLimit(prefab.name, error));
        }
    }
    m_tree.nodes.makeRoom(size_t(size.nodes) - m_tree.nodes.size());
}

void NodeListReader::addParts(NodeId root) {
    const PrefabParts& definition = *(*m_prefabs)[m_tree.nodes[root].prefab].parts;
    Placement& placement = m_placements.try_emplace(root, root, definition).first->second;
    for (const NodeId original : definition.order)
        placement.setPart(original, m_tree.nodes.reserve());
    for (const NodeId original : definition.order) {
        std::optional<Node> part = placement.newPart(original, m_tree.nodes[root].key);
        m_tree.nodes.exchange(placement.partFor(original), part);
    }
    for (const NodeId original : definition.tree.children({}))
        m_tree.nodes[root].children.push_back(placement.partFor(original));
}

NodeId NodeListReader::findPart(const QString& path) const {
    // The id of one of the scene's own nodes may hold a slash too, so any of them could end the placement's id.
    for (qsizetype slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
        const auto found = m_placements.find({m_members.declaredId(Owner::Node, path.left(slash))});
        if (found == m_placements.end())
            continue;
        if (const NodeId original = found->second.definition().byKey.value(path.mid(slash + 1)))
            return found->second.partFor(original);
    }
    return {};
}

void NodeListReader::read(const std::function<void()>& onEach) {
    NodeId id;
    for (const json::Item& item : m_list) {
        ++id.value;
        Node& node = m_tree.nodes[id];
        m_members.enter(Owner::Node, id.value, node.key);
        // The keys listed here are not properties.
        if (node.prefab)
            node.unknown = m_members.read(item, {"id", "parent", "prefab", "overrides"});
        else if (m_prefabs)
            node.unknown = m_members.read(item, {"id", "parent", "prefab"});
        else
            node.unknown = m_members.read(item, {"id", "parent"});
        node.parent = {m_members.resolve(item["parent"], Owner::Node, QStringLiteral("parent"))};
        if (glm::any(glm::equal(node.transform.scale, Vec3(0))))
            m_members.warn("scale", Text::tr("a scale of zero flattens the object and all below it"));
        if (node.prefab)
            readOverrides(id, item["overrides"]);
        onEach();
    }
    buildTree();
}

void NodeListReader::readOverrides(NodeId root, const json::Item& json) {
    if (!json.is(Kind::Object) && !json.is(Kind::Null))
        m_members.refuse("overrides", Text::tr("must be an object in braces"));
    const Placement& placement = m_placements.at(root);
    Node& node = m_tree.nodes[root];
    for (const json::Member& member : json.members()) {
        const QString path = member.keyText();
        const NodeId original = placement.definition().byKey.value(path);
        m_members.enterOverride(original ? placement.partFor(original).value : 0, node.key, path);
        if (!member.value.is(Kind::Object))
            m_members.refuse({}, Text::tr("must be an object in braces"));
        if (original) {
            m_tree.nodes[placement.partFor(original)].unknown = m_members.read(member.value, {});
            continue;
        }
        m_members.warn({}, Text::tr("the prefab “%1” has no object “%2”; the override is kept but not used")
                               .arg((*m_prefabs)[node.prefab].name, path));
        node.unknown.push_back({{"overrides", path}, json::value(member.value.toQt())});
    }
}

// Siblings keep the order of the list, after any parts.
void NodeListReader::buildTree() {
    std::vector<uint32_t> childCounts(m_tree.nodes.idLimit());
    std::vector<Place> places;
    for (uint32_t value = 1; value <= m_list.size(); ++value) {
        const NodeId parent = m_tree.nodes[{value}].parent;
        places.push_back({{value}, parent, uint32_t(m_tree.children(parent).size()) + childCounts[parent.value]});
        ++childCounts[parent.value];
    }
    m_tree.attach(std::move(places));
    refuseParentCycles();
}

void NodeListReader::refuseParentCycles() {
    std::vector<bool> seen(m_tree.nodes.idLimit());
    m_tree.walk([&](NodeId id, const Node&) { seen[id.value] = true; });
    const auto unreached = std::find(seen.begin() + 1, seen.end(), false);
    if (unreached == seen.end())
        return;

    // Only a cycle keeps a node from the top level. Following its parents leads into that cycle.
    NodeId id{uint32_t(unreached - seen.begin())};
    while (!seen[id.value]) {
        seen[id.value] = true;
        id = m_tree.nodes[id].parent;
    }
    id = outermostPlacementOf(m_tree, id);
    m_members.enter(Owner::Node, id.value, m_tree.nodes[id].key);
    m_members.refuse("parent", Text::tr("the parents form a cycle: this node is its own ancestor"));
}

} // namespace diorama
