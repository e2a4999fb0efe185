#include "core/prefab/Capture.h"

#include "core/prefab/DefinitionBuilder.h"
#include "core/prefab/Membership.h"

namespace diorama {

namespace {

class Capturer {
public:
    Capturer(const Scene& scene, NodeId root, const PrefabParts& before, const CaptureRules& rules)
        : m_scene(scene), m_root(root), m_before(before), m_rules(rules), m_builder(before) {}

    Captured run() {
        m_scene.walk(m_scene.children(m_root), [this](NodeId id, const Node& node) {
            if (node.parent == m_root || m_originals[node.parent])
                takeNode(id, node);
        });
        takeValues();
        takeTracks();
        m_result.parts = m_builder.finish(m_scene.prefabs);
        return std::move(m_result);
    }

private:
    void takeNode(NodeId id, const Node& node) {
        const NodeId known = m_root ? originalOf(node, m_scene.nodes[m_root], m_before) : NodeId();
        Node original = known ? m_before.tree.nodes[known] : node;
        original.prefab = node.prefab;
        if (!known) {
            original.key = keyForRecruit(id, node);
            if (original.key.isEmpty())
                return;
            m_result.recruits.push_back({id, partKey(m_root ? m_scene.nodes[m_root].key : QString(), original.key)});
        }
        m_originals.set(id, m_builder.add(std::move(original), m_originals[node.parent]));
        m_result.members.push_back(id);
    }

    /// The key that a node gets in the prefab, or an empty string if it does not join.
    QString keyForRecruit(NodeId id, const Node& node) {
        if (!node.origin) {
            if (!m_rules.takesNode(id))
                return {};
            if (node.prefab)
                m_joinedWith[id] = id;
            return m_builder.freeKey(m_rules.keyPrefix + node.key);
        }
        // A part joins only along with its own placement. Any other belongs to a placement around the root.
        const auto found = m_joinedWith.find(node.parent);
        if (found == m_joinedWith.end() || !isPartOf(node, m_scene.nodes[found->second]))
            return {};
        const NodeId placement = found->second;
        m_joinedWith[id] = placement;
        return m_builder.tree().nodes[m_originals[placement]].key + node.key.mid(m_scene.nodes[placement].key.size());
    }

    bool isRecruit(NodeId id) const { return !m_before.tree.nodes.contains(m_originals[id]); }

    void takeValues() {
        for (const NodeId id : m_result.members) {
            for (const Property* property : nodeProperties()) {
                if (!property->appliesTo(m_scene, id.value) || (!isRecruit(id) && !m_rules.takesValue(id, *property)))
                    continue;
                Value value = property->get(m_scene, id.value);
                // A link that leads out of the prefab is cleared there, and so becomes an override.
                if (linksToNode(*property))
                    value = remapped(*property, std::move(value), m_originals);
                property->set(m_builder.tree(), m_originals[id].value, value);
            }
        }
    }

    void takeTracks() {
        std::map<NodeId, NodeId> memberFor;
        for (const NodeId id : m_result.members)
            memberFor[m_originals[id]] = id;
        const NodeTracks inScene = nodeTracksOf(m_scene);

        // Both are addressed by the originals.
        NodeTracks tracks;
        for (const auto& [address, track] : nodeTracksOf(m_before.tree)) {
            if (!memberFor.contains(address.node) || !m_scene.animations.contains(address.clip))
                continue;
            const TrackAddress ofPart{address.clip, memberFor[address.node], address.property};
            if (inScene.contains(ofPart) || !m_rules.takesTrack(ofPart, nullptr))
                tracks[address] = track;
        }
        for (const auto& [address, track] : inScene)
            if (m_originals[address.node] && (isRecruit(address.node) || m_rules.takesTrack(address, track)))
                tracks[{address.clip, m_originals[address.node], address.property}] = track;

        for (const auto& [address, track] : tracks)
            clipInTree(m_builder.tree(), address.clip).tracks.emplace_back(*track).target = address.node.value;
    }

    const Scene& m_scene;
    NodeId m_root;
    const PrefabParts& m_before;
    const CaptureRules& m_rules;
    DefinitionBuilder m_builder;
    IdMap m_originals{IdMap::Unlisted::Clear}; ///< From the nodes that were taken to their ids in the new version.
    /// For each placement that has joined, and for each of its parts, that placement.
    std::unordered_map<NodeId, NodeId> m_joinedWith;
    Captured m_result;
};

} // namespace

Captured capture(const Scene& scene, NodeId root, const PrefabParts& before, const CaptureRules& rules) {
    return Capturer(scene, root, before, rules).run();
}

} // namespace diorama
