#include "core/document/OpenPrefab.h"

#include "core/Text.h"
#include "core/document/PrefabUpdate.h"
#include "core/prefab/DefinitionChange.h"
#include "core/prefab/Membership.h"

namespace diorama {

OpenPrefab::OpenPrefab(const Scene& scene, NodeId placement) : m_placement(placement) {
    scene.walk(scene.children(placement),
               [&](NodeId id, const Node& node) { m_copyOf[id] = m_before.nodes.add(node); });
    for (const auto& [address, track] : nodeTracksOf(scene))
        if (m_copyOf.contains(address.node))
            m_tracksBefore.emplace(address, *track);
}

void OpenPrefab::absorbEdits(Transaction& edit) const {
    const Scene& scene = edit.scene();
    const Node* placement = scene.nodes.find(m_placement);
    if (!placement || !placement->prefab)
        return;
    const PrefabId id = placement->prefab;
    const Prefab prefab = scene.prefabs[id];

    CaptureRules rules;
    rules.takesNode = [&](NodeId node) {
        // A part that the edit has unpacked is no longer one, but it is not something that was added earlier either.
        const auto copy = m_copyOf.find(node);
        return copy == m_copyOf.end() || isPartOf(m_before.nodes[copy->second], *placement);
    };
    rules.takesValue = [&](NodeId node, const Property& property) {
        const auto copy = m_copyOf.find(node);
        return copy != m_copyOf.end() && property.get(m_before, copy->second.value) != property.get(scene, node.value);
    };
    rules.takesTrack = [&](const TrackAddress& address, const Track* track) {
        const auto earlier = m_tracksBefore.find(address);
        return m_copyOf.contains(address.node) &&
               !isSameMotion(earlier == m_tracksBefore.end() ? nullptr : &earlier->second, track);
    };
    rules.keyPrefix = keyPrefixForRecruits(prefab);

    const Captured captured = capture(scene, m_placement, *prefab.parts, rules);
    if (DefinitionChange(*prefab.parts, *captured.parts).isEmpty())
        return;
    releaseLeavers(edit, captured.members, prefab);
    replaceParts(edit, id, captured.parts, captured.recruits);
}

void OpenPrefab::releaseLeavers(Transaction& edit, const std::vector<NodeId>& members, const Prefab& prefab) const {
    const Scene& scene = edit.scene();
    const Selection staying(members);
    std::vector<NodeId> leavers;
    for (const auto& [id, copy] : m_copyOf) {
        const Node* node = scene.nodes.find(id);
        if (node && !staying.contains(id) && originalOf(*node, scene.nodes[m_placement], *prefab.parts))
            leavers.push_back(id);
    }
    std::ranges::sort(leavers);
    leavers = scene.topmost(leavers);
    for (const NodeId id : leavers)
        edit.warn(Text::tr("“%1” is no longer part of the prefab “%2”.").arg(scene.nodes[id].name, prefab.name));
    releaseParts(edit, leavers);
}

} // namespace diorama
