#include "core/edit/OverrideEdits.h"

#include "core/Text.h"
#include "core/document/PrefabUpdate.h"
#include "core/edit/TreeEdits.h"
#include "core/prefab/DefinitionChange.h"
#include "core/prefab/Membership.h"
#include "core/property/KnownProperties.h"

namespace diorama {

namespace {

/// The nodes that an edit of overrides acts on.
Selection overrideScope(const Scene& scene, std::span<const NodeId> ids, const Property* property) {
    if (property)
        return Selection({ids.begin(), ids.end()});
    std::vector<NodeId> all;
    scene.walk(scene.topmost(ids), [&](NodeId id, const Node&) { all.push_back(id); });
    return Selection(all);
}

/// The outermost placements that these nodes are, or are parts of.
std::set<NodeId> placementsAmong(const Scene& scene, const Selection& scope) {
    std::set<NodeId> roots;
    for (const NodeId id : scope.ids()) {
        const Node& node = scene.nodes[id];
        // The parent finds the same placement.
        if (node.origin && scope.contains(node.parent))
            continue;
        if (node.origin || node.prefab)
            roots.insert(outermostPlacementOf(scene, id));
    }
    return roots;
}

void revertTracks(Transaction& edit, const Selection& scope) {
    const Scene& scene = edit.scene();
    for (const AnimationId id : scene.animations.ids()) {
        Animation clip = scene.animations[id];
        std::vector<Track> inherited = inheritedTracks(scene, scene.prefabs, id);
        std::erase_if(inherited, [&](const Track& track) { return !scope.contains({track.target}); });
        const auto isOfPartInScope = [&](const Track& track) {
            return tableOf(track.property->owner) == Owner::Node && scope.contains({track.target}) &&
                   scene.nodes[{track.target}].origin;
        };
        const std::vector<Track> own = withoutInherited(clip.tracks, inherited);
        if (std::ranges::none_of(own, isOfPartInScope))
            continue;
        std::erase_if(clip.tracks, isOfPartInScope);
        clip.tracks.insert(clip.tracks.end(), inherited.begin(), inherited.end());
        edit.apply(swapAsset(id, std::move(clip)));
    }
}

} // namespace

void revertOverrides(Transaction& edit, std::span<const NodeId> ids, const Property* property) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    const Selection scope = overrideScope(scene, ids, property);
    std::map<const Property*, std::vector<Assignment>> assignments;
    for (const NodeId root : placementsAmong(scene, scope)) {
        const Placement placement = placementAround(scene, root);
        for (const auto& [part, overridden] : placement.overrides(scene))
            if (scope.contains(part) && (!property || overridden == property))
                assignments[overridden].push_back(
                    {part.value, placement.inherited(*overridden, scene.nodes[part].origin)});
    }
    for (auto& [overridden, list] : assignments)
        edit.set(*overridden, std::move(list));
    if (!property)
        revertTracks(edit, scope);
}

void applyOverrides(Transaction& edit, std::span<const NodeId> ids, const Property* property) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    const Selection scope = overrideScope(scene, ids, property);
    CaptureRules rules;
    rules.takesNode = [&](NodeId id) { return !property && scope.contains(id); };
    rules.takesValue = [&](NodeId id, const Property& each) {
        return scope.contains(id) && (!property || &each == property);
    };
    rules.takesTrack = [&](const TrackAddress& address, const Track*) {
        return !property && scope.contains(address.node);
    };

    std::set<NodeId> roots = placementsAmong(scene, scope);
    // An added node that is chosen by itself joins the placement that it lies in.
    for (const NodeId id : scene.topmost(ids))
        if (const Node* parent = scene.nodes.find(scene.nodes[id].parent); parent && (parent->origin || parent->prefab))
            roots.insert(outermostPlacementOf(scene, scene.nodes[id].parent));

    for (const NodeId root : roots) {
        // An earlier round may have made this placement a part of another.
        if (scene.nodes[root].origin)
            continue;
        const Prefab prefab = scene.prefabs[scene.nodes[root].prefab];
        rules.keyPrefix = keyPrefixForRecruits(prefab);
        const Captured captured = capture(scene, root, *prefab.parts, rules);
        if (!DefinitionChange(*prefab.parts, *captured.parts).isEmpty())
            replaceParts(edit, scene.nodes[root].prefab, captured.parts, captured.recruits);
    }
}

bool isFixedPart(const Transaction& edit, NodeId id) {
    const NodeId placement = definingPlacementOf(edit.scene(), id);
    return placement && placement != edit.openedPlacement();
}

void deleteOrHideNodes(Transaction& edit, std::span<const NodeId> ids) {
    const Scene& scene = edit.scene();
    std::vector<NodeId> deleted;
    std::vector<Assignment> hidden;
    for (const NodeId id : scene.topmost(ids)) {
        if (!isFixedPart(edit, id)) {
            deleted.push_back(id);
            continue;
        }
        const NodeId placement = definingPlacementOf(scene, id);
        hidden.push_back({id.value, false});
        edit.warn(Text::tr("“%1” is part of the prefab “%2”, so it was hidden in this placement. To delete it from all "
                           "of them, open the prefab.")
                      .arg(scene.nodes[id].name, scene.prefabs[scene.nodes[placement].prefab].name));
    }
    edit.set(properties::visible(), std::move(hidden));
    deleteNodes(edit, deleted);
}

} // namespace diorama
