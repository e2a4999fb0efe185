#include "core/prefab/DefinitionChange.h"

namespace diorama {

DefinitionChange::DefinitionChange(const PrefabParts& before, const PrefabParts& after)
    : before(before), after(after), changesTree(before.order != after.order) {
    for (const NodeId id : after.order) {
        const Node* earlier = before.tree.nodes.find(id);
        if (!earlier)
            continue;
        const Node& later = after.tree.nodes[id];
        changesTree |= earlier->parent != later.parent || earlier->prefab != later.prefab;
        for (const Property* property : nodeProperties()) {
            if (!property->appliesTo(after.tree, id.value))
                continue;
            ChangedValue change{id, property, property->get(before.tree, id.value),
                                property->get(after.tree, id.value)};
            if (change.before != change.after)
                values.push_back(std::move(change));
        }
    }

    const NodeTracks earlierTracks = nodeTracksOf(before.tree);
    const NodeTracks laterTracks = nodeTracksOf(after.tree);
    for (const auto& [address, track] : laterTracks)
        if (!isSameMotion(trackAt(earlierTracks, address), track))
            tracks.push_back({address, trackAt(earlierTracks, address), track});
    for (const auto& [address, track] : earlierTracks)
        if (!laterTracks.contains(address) && after.tree.nodes.contains(address.node))
            tracks.push_back({address, track, nullptr});
}

} // namespace diorama
