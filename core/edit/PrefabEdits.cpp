#include "core/edit/PrefabEdits.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/document/NodeIndex.h"
#include "core/document/PrefabUpdate.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/OverrideEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/prefab/Membership.h"
#include "core/prefab/PrefabLimits.h"
#include "core/property/KnownProperties.h"

namespace diorama {

namespace {

/// Gives `heirs[id]` the tracks of the transform of each node `id`.
void handOnTransformTracks(Transaction& edit, const std::unordered_map<NodeId, NodeId>& heirs) {
    alterTracks(edit, [&](std::vector<Track>& tracks) {
        for (Track& track : tracks)
            if (const auto heir = heirs.find({track.target});
                heir != heirs.end() && track.property->owner == Owner::Node)
                track.target = heir->second.value;
    });
}

/// Puts a node in a new group, which takes over its name, its transform and the tracks of that.
NodeId wrapInGroup(Transaction& edit, NodeId id) {
    const Node node = edit.scene().nodes[id];
    Node group;
    group.name = node.name;
    group.transform = node.transform;
    const NodeId added = edit.add(std::move(group), node.parent);
    edit.apply(moveNodes({{added, node.parent, node.row}, {id, added, 0}}));
    setTransforms(edit, std::array{std::pair(id, Transform())});
    handOnTransformTracks(edit, {{id, added}});
    return added;
}

/// The group that is to become the placement of a new prefab of these nodes.
NodeId groupForPrefab(Transaction& edit, const std::vector<NodeId>& roots) {
    const Scene& scene = edit.scene();
    if (roots.size() == 1) {
        const Node& node = scene.nodes[roots.front()];
        return node.kind() == NodeKind::Group && !node.prefab ? roots.front() : wrapInGroup(edit, roots.front());
    }
    const NodeId group = groupNodes(edit, roots);
    const Box bounds = tightBounds(scene, edit.poses(), scene.children(group));
    setOrigins(edit, {&group, 1}, [&](NodeId) { return Vec3(bounds.center().x, bounds.min.y, bounds.center().z); });
    return group;
}

void refuseTooManyParts(const Transaction& edit, std::span<const NewPlacement> placements) {
    ExpandedSize size{double(edit.scene().nodes.size() + placements.size())};
    for (const NewPlacement& placement : placements) {
        constexpr qsizetype usualKeyLength = 12;
        const Prefab& prefab = edit.scene().prefabs[placement.prefab];
        size.addParts(ExpandedSize::of(*prefab.parts), usualKeyLength);
        if (const QString error = size.limitError(); !error.isEmpty())
            throw Error(edit.title(), prefabPastLimit(prefab.name, error));
    }
}

/// A transform within the ranges that a file may hold.
Transform withinRanges(Transform transform) {
    const double farthest = properties::position().maximum;
    for (Vec3* field : {&transform.position, &transform.rotation, &transform.scale, &transform.shear}) {
        if (!isFinite(*field))
            throw Error(properties::position().label + ' ' + Text::tr("must be a finite number"));
        *field = glm::clamp(*field, -farthest, farthest) + 0.0;
    }
    return transform;
}

/// The nodes that the user has added to a placement, without those below them.
std::vector<NodeId> additionsTo(const Scene& scene, NodeId placement) {
    std::vector<NodeId> added;
    const Node& root = scene.nodes[placement];
    scene.walk(root.children, [&](NodeId id, const Node& node) {
        const bool liesInPlacement = node.parent == placement || isPartOf(scene.nodes[node.parent], root);
        if (liesInPlacement && !node.origin)
            added.push_back(id);
    });
    return added;
}

void redirectLinks(Transaction& edit, const std::unordered_map<NodeId, NodeId>& heirs) {
    for (const NodeId camera : std::set(edit.nodeIndex().cameras()))
        if (const auto heir = heirs.find(edit.scene().nodes[camera].camera()->target); heir != heirs.end())
            edit.set(properties::cameraTarget(), camera.value, Link{heir->second.value});
}

} // namespace

NodeId makePrefab(Transaction& edit, std::span<const NodeId> ids, const QString& name) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    const std::vector<NodeId> roots = scene.inTreeOrder(scene.topmost(ids));
    if (roots.empty())
        return {};
    const QString firstName = stemOf(scene.nodes[roots.front()].name);
    const QString usualName = roots.size() == 1 ? firstName : Text::tr("%1 Group").arg(firstName);
    Prefab prefab;
    prefab.name = UniqueNames(scene.prefabs).take(name.isEmpty() ? usualName : name);

    releaseParts(edit, roots);
    const NodeId root = groupForPrefab(edit, roots);
    if (roots.size() > 1 || !name.isEmpty())
        edit.set(properties::name(Owner::Node), root.value, prefab.name);

    const Captured captured = capture(scene, root, *noPrefabParts());
    prefab.parts = captured.parts;
    const PrefabId id = edit.add(std::move(prefab));
    if (const QString error = prefabLimitError(scene); !error.isEmpty())
        throw Error(edit.title(), error);
    edit.apply(setRoles({{root, scene.nodes[root].key, id, {}}}));
    enlistParts(edit, root, captured.recruits);
    edit.select(Selection(root));
    return root;
}

std::vector<NodeId> placePrefabs(Transaction& edit, std::span<const NewPlacement> placements) {
    if (placements.empty())
        return {};
    refuseTooManyParts(edit, placements);
    const Scene& scene = edit.scene();
    size_t nodeCount = 0;
    for (const NewPlacement& wanted : placements)
        nodeCount += 1 + scene.prefabs[wanted.prefab].parts->order.size();

    UniqueNames names(edit.nodeIndex().names());
    HeldNodes held;
    reserveLarge(held, nodeCount);
    std::vector<NodeId> roots;
    std::vector<Place> places;
    std::unordered_map<NodeId, uint32_t> arrivals; // For each parent, how many rows the placements so far take up.
    std::map<AnimationId, std::vector<Track>> tracks;
    for (const NewPlacement& wanted : placements) {
        const Prefab& prefab = scene.prefabs[wanted.prefab];
        Placement placement(edit.reserveNode(), *prefab.parts);
        for (const NodeId original : prefab.parts->order)
            placement.setPart(original, edit.reserveNode());

        Node root;
        root.key = edit.freshNodeKey();
        root.name = names.take(prefab.name);
        root.transform = withinRanges(wanted.transform);
        root.prefab = wanted.prefab;
        for (const NodeId original : prefab.parts->tree.children({}))
            root.children.push_back(placement.partFor(original));
        const QString key = root.key;
        held.emplace_back(placement.root(), std::move(root));
        for (const NodeId original : prefab.parts->order)
            held.emplace_back(placement.partFor(original), placement.newPart(original, key));
        addInheritedTracks(tracks, placement);

        uint32_t& earlier = arrivals[wanted.parent];
        places.push_back({placement.root(), wanted.parent, uint32_t(scene.children(wanted.parent).size()) + earlier});
        ++earlier;
        roots.push_back(placement.root());
    }
    edit.apply(insertSubtrees(std::move(held), std::move(places)));

    for (const auto& [id, inherited] : tracks) {
        if (!scene.animations.contains(id))
            continue;
        Animation clip = scene.animations[id];
        clip.tracks.insert(clip.tracks.end(), inherited.begin(), inherited.end());
        edit.apply(swapAsset(id, std::move(clip)));
    }
    checkLimitsFor(edit, placements.front().prefab);
    return roots;
}

void unpackPlacements(Transaction& edit, std::span<const NodeId> ids) {
    const Scene& scene = edit.scene();
    std::vector<NodeId> waiting = Selection({ids.begin(), ids.end()}).ids();
    const auto isUnpacked = [&](NodeId id) { return !scene.nodes[id].prefab; };
    std::erase_if(waiting, isUnpacked);
    // One level at a time, since a nested placement is a part until the one around it has been unpacked.
    while (!waiting.empty()) {
        const std::vector<NodeId> roots = scene.topmost(waiting);
        releaseParts(edit, roots);
        std::vector<NodeId> children;
        std::vector<NodeRole> roles;
        for (const NodeId id : roots) {
            children.insert(children.end(), scene.children(id).begin(), scene.children(id).end());
            roles.push_back({id, scene.nodes[id].key, {}, {}});
        }
        releaseParts(edit, children);
        edit.apply(setRoles(std::move(roles)));
        std::erase_if(waiting, isUnpacked);
    }
}

void makePrefabsUnique(Transaction& edit, std::span<const NodeId> ids) {
    const Scene& scene = edit.scene();
    UniqueNames names(scene.prefabs);
    std::map<PrefabId, PrefabId> copies;
    std::vector<NodeRole> roles;
    const Selection chosen({ids.begin(), ids.end()});
    for (const NodeId id : chosen.ids()) {
        const Node& node = scene.nodes[id];
        if (!node.prefab)
            continue;
        PrefabId& copy = copies[node.prefab];
        if (!copy) {
            Prefab prefab = scene.prefabs[node.prefab];
            prefab.name = names.take(prefab.name);
            copy = edit.add(std::move(prefab));
        }
        roles.push_back({id, node.key, copy, node.origin});
    }
    if (roles.empty())
        return;
    edit.apply(setRoles(std::move(roles)));
    if (const QString error = prefabLimitError(scene); !error.isEmpty())
        throw Error(edit.title(), error);
}

std::vector<NodeId> replaceWithPrefab(Transaction& edit, std::span<const NodeId> ids, PrefabId prefab) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    // The placements are numbered in this order.
    const std::vector<NodeId> replaced = scene.inTreeOrder(scene.topmost(ids));
    if (replaced.empty())
        return {};
    std::vector<NewPlacement> wanted;
    wanted.reserve(replaced.size());
    for (const NodeId id : replaced)
        wanted.push_back({prefab, scene.nodes[id].transform, scene.nodes[id].parent});
    std::vector<NodeId> placed = placePrefabs(edit, wanted);

    std::unordered_map<NodeId, NodeId> heirs;
    std::vector<Place> places;
    std::vector<Assignment> visibility;
    for (size_t index = 0; index < replaced.size(); ++index) {
        const NodeId id = replaced[index];
        heirs[id] = placed[index];
        if (!isFixedPart(edit, id))
            places.push_back({placed[index], scene.nodes[id].parent, scene.nodes[id].row});
        visibility.push_back({placed[index].value, scene.nodes[id].visible});
        if (!scene.nodes[id].prefab)
            continue;
        if (!scene.nodes[id].origin && !placementAround(scene, id).overrides(scene).empty())
            edit.warn(Text::tr("The overrides of “%1” went with its parts. Undo brings them back.")
                          .arg(scene.nodes[id].name));
        if (const std::vector<NodeId> added = additionsTo(scene, id); !added.empty())
            reparentNodes(edit, added, placed[index]);
    }
    edit.set(properties::visible(), std::move(visibility));
    handOnTransformTracks(edit, heirs);
    redirectLinks(edit, heirs);
    deleteOrHideNodes(edit, replaced);
    edit.apply(moveNodes(std::move(places)));
    edit.select(Selection(placed));
    return placed;
}

void deletePrefab(Transaction& edit, PrefabId id) {
    const Scene& scene = edit.scene();
    const Prefab prefab = scene.prefabs[id];
    for (const PrefabId outer : prefabsInnermostFirst(scene))
        if (scene.prefabs[outer].parts->prefabs.contains(id))
            throw Error(Text::tr("The prefab “%1” cannot be deleted while the prefab “%2” holds it.")
                            .arg(prefab.name, scene.prefabs[outer].name));
    if (const std::vector<NodeId> placements = placementsOf(scene, id); !placements.empty()) {
        unpackPlacements(edit, placements);
        edit.warn(Text::tr("The placements of “%1” stay in the scene as ordinary groups.").arg(prefab.name));
    }
    edit.apply(swapAsset(id, std::nullopt));
    removeMeshesIfUnused(edit, std::vector(prefab.parts->meshes.begin(), prefab.parts->meshes.end()));
}

void gatherIntoOpenPlacement(Transaction& edit) {
    const Scene& scene = edit.scene();
    const Node* placement = scene.nodes.find(edit.openedPlacement());
    if (!placement || !placement->prefab)
        return;
    std::vector<NodeId> added = scene.children({});
    std::erase_if(added, [&](NodeId id) {
        // A new group around the open placement cannot go inside it.
        return !edit.hasAdded(id) || liesBelow(scene, edit.openedPlacement(), id);
    });
    if (!added.empty())
        reparentNodes(edit, added, edit.openedPlacement());
}

} // namespace diorama
