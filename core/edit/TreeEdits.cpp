#include "core/edit/TreeEdits.h"

#include "core/Error.h"
#include "core/document/NodeIndex.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/InheritedMotion.h"
#include "core/edit/PrefabEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/prefab/Membership.h"
#include "core/property/KnownProperties.h"
#include "core/property/Links.h"

#include <unordered_map>

namespace diorama {
namespace {

std::vector<NodeId> rootsInOrder(const Scene& scene, std::span<const NodeId> ids) {
    return scene.inTreeOrder(scene.topmost(ids));
}

/// A copy of a node, with no key yet, whose place in the tree and links lead to the other copies. A link to a node that
/// was not copied, such as a camera's target, stays as it is.
Node relinkedCopy(Node node, const IdMap& copyOf) {
    node.key.clear();
    node.parent = copyOf[node.parent];
    for (NodeId& child : node.children)
        child = copyOf[child];
    remapLinks(node, copyOf);
    return node;
}

/// Gives copies of placements and parts their roles. A copy of a part stays one only if its placement is copied too.
class RoleCopier {
public:
    RoleCopier(Transaction& edit, NodeId root) : m_edit(edit) {
        if (edit.scene().prefabs.size() > 0)
            m_memberships = membershipsApart(edit.scene(), edit.scene().prefabs, {&root, 1});
    }

    /// Call it for the nodes of each copy in the order of the tree.
    void giveRole(NodeId original, Node& copy) {
        const auto found = m_memberships.find(original);
        if (found == m_memberships.end()) {
            copy.origin = {};
            if (copy.prefab) {
                copy.key = m_edit.freshNodeKey();
                m_placementKeys[original] = copy.key;
            }
            return;
        }
        const Table<Node>& nodes = m_edit.scene().nodes;
        const auto& [placement, origin] = found->second;
        copy.key = m_placementKeys[placement] + nodes[original].key.mid(nodes[placement].key.size());
        copy.origin = origin;
    }

private:
    Transaction& m_edit;
    std::unordered_map<NodeId, Membership> m_memberships;
    std::unordered_map<NodeId, QString> m_placementKeys; ///< Of the latest copy of each placement.
};

struct NodeCopy {
    NodeId id;
    bool isRoot = false;
};

/// Gives copies the tracks of their originals, by whose ids `copies` is indexed. The root of a copy does not get the
/// track of its position, since that would keep it on top of its original.
void copyTracks(Transaction& edit, const std::unordered_multimap<uint32_t, NodeCopy>& copies) {
    const Property& position = properties::position();
    alterTracks(edit, [&](std::vector<Track>& tracks) {
        for (const Track& track : std::vector(tracks)) {
            if (tableOf(track.property->owner) != Owner::Node)
                continue;
            const auto [first, last] = copies.equal_range(track.target);
            for (auto entry = first; entry != last; ++entry) {
                const NodeCopy& copy = entry->second;
                if (copy.isRoot && track.property == &position) {
                    edit.warn(Text::tr("A copy of “%1” does not take its position keys, which would keep the two on "
                                       "top of each other.")
                                  .arg(edit.scene().nodes[{track.target}].name));
                    continue;
                }
                tracks.push_back(track);
                tracks.back().target = copy.id.value;
            }
        }
    });
}

} // namespace

void deleteNodes(Transaction& edit, std::span<const NodeId> ids) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    const std::vector<NodeId> roots = scene.topmost(ids);
    if (roots.empty())
        return;
    std::vector<NodeId> doomed;
    std::vector<MeshId> meshes;
    scene.walk(roots, [&](NodeId id, const Node& node) {
        doomed.push_back(id);
        if (node.instance())
            meshes.push_back(node.instance()->mesh);
    });
    clearLinksTo(edit, doomed);
    edit.apply(removeSubtrees(roots));
    removeMeshesIfUnused(edit, meshes);
}

std::vector<NodeId> copyNodes(Transaction& edit, std::span<const NodeId> ids, size_t count) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    UniqueNames names(edit.nodeIndex().names());
    std::vector<NodeId> copies, originals;
    IdMap copyOf(IdMap::Unlisted::Keep);
    std::vector<Place> places;
    std::unordered_map<NodeId, uint32_t> copiesUnder; // For each parent, how many rows the copies so far take up.
    std::unordered_multimap<uint32_t, NodeCopy> copiesToAnimate;
    const std::vector<NodeId> roots = rootsInOrder(scene, ids);
    size_t total = 0;
    scene.walk(roots, [&](NodeId, const Node&) { total += count; });
    HeldNodes held;
    reserveLarge(held, total);
    for (const NodeId root : roots) {
        originals.clear();
        scene.walk({&root, 1}, [&](NodeId id, const Node&) { originals.push_back(id); });
        RoleCopier roles(edit, root);
        for (size_t copy = 0; copy < count; ++copy) {
            for (const NodeId id : originals)
                copyOf.set(id, edit.reserveNode());
            for (const NodeId id : originals) {
                Node node = relinkedCopy(scene.nodes[id], copyOf);
                roles.giveRole(id, node);
                if (id == root)
                    node.name = names.take(node.name);
                held.emplace_back(copyOf[id], std::move(node));
                if (scene.animations.size() > 0)
                    copiesToAnimate.insert({id.value, {copyOf[id], id == root}});
            }
            const Node& original = scene.nodes[root];
            ++copiesUnder[original.parent];
            copies.push_back(copyOf[root]);
            places.push_back({copies.back(), original.parent, original.row + copiesUnder[original.parent]});
        }
        for (const NodeId id : originals)
            copyOf.forget(id);
    }
    if (!copies.empty())
        edit.apply(insertSubtrees(std::move(held), std::move(places)));
    copyTracks(edit, copiesToAnimate);
    return copies;
}

std::vector<NodeId> duplicateNodes(Transaction& edit, std::span<const NodeId> ids) {
    std::vector<NodeId> copies = copyNodes(edit, ids, 1);
    if (!copies.empty())
        edit.select(Selection(copies));
    return copies;
}

bool canReparent(const Scene& scene, std::span<const NodeId> ids, NodeId parent) {
    const Selection moving({ids.begin(), ids.end()});
    for (NodeId ancestor = parent; ancestor; ancestor = scene.nodes[ancestor].parent)
        if (moving.contains(ancestor))
            return false;
    return true;
}

void reparentNodes(Transaction& edit, std::span<const NodeId> ids, NodeId parent, int row) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    if (!canReparent(scene, ids, parent))
        throw Error(Text::tr("An object cannot be put inside itself."));
    const std::vector<NodeId> roots = rootsInOrder(scene, ids);
    const auto childCount = uint32_t(scene.children(parent).size());
    const uint32_t before = row < 0 ? childCount : std::min(uint32_t(row), childCount);
    // The nodes that leave earlier rows of the same parent free those rows.
    uint32_t next = before - uint32_t(std::ranges::count_if(roots, [&](NodeId id) {
                        return scene.nodes[id].parent == parent && scene.nodes[id].row < before;
                    }));

    std::vector<Place> places;
    std::vector<std::pair<NodeId, Mat4>> poses;
    bool movesAny = false;
    for (const NodeId id : roots) {
        const Node& node = scene.nodes[id];
        movesAny |= node.parent != parent || node.row != next;
        places.push_back({id, parent, next});
        ++next;
        if (node.parent != parent)
            poses.emplace_back(id, edit.poses().matrix(id));
    }
    if (!movesAny)
        return;
    warnOfMotionLeftBehind(edit, roots, parent);
    edit.apply(moveNodes(std::move(places)));
    carryNodes(edit, poses);
}

NodeId groupNodes(Transaction& edit, std::span<const NodeId> ids) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    const std::vector<NodeId> roots = rootsInOrder(scene, ids);
    if (roots.empty())
        return {};

    // The group goes under the nodes' nearest common ancestor. In the order of the tree, that of the first and the last
    // is also that of all the others.
    std::vector<NodeId> aboveLast;
    for (NodeId id = scene.nodes[roots.back()].parent; id; id = scene.nodes[id].parent)
        aboveLast.push_back(id);
    const Selection candidates(aboveLast);
    const Node* branch = &scene.nodes[roots.front()];
    while (branch->parent && !candidates.contains(branch->parent))
        branch = &scene.nodes[branch->parent];
    const NodeId parent = branch->parent;
    const uint32_t row = branch->row;

    Node group;
    group.name = UniqueNames(edit.nodeIndex().names()).take(Text::tr("Group"));
    group.transform.position =
        withoutNoise(transformPoint(worldToChildren(edit, parent), pivotOf(scene, edit.poses(), roots)));
    const std::vector<NodeId> members = liftPastAnimation(edit, roots, parent);
    const NodeId id = edit.add(std::move(group), parent);
    edit.apply(moveNodes({{id, parent, row}}));
    reparentNodes(edit, members, id);
    edit.select(Selection(id));
    return id;
}

void ungroupNodes(Transaction& edit, std::span<const NodeId> ids) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    unpackPlacements(edit, scene.topmost(ids));
    std::vector<NodeId> freed, emptied;
    for (const NodeId id : scene.topmost(ids)) {
        const std::vector<NodeId> children = scene.children(id);
        if (children.empty())
            continue;
        const std::vector<NodeId> lifted = liftChildren(edit, id, children);
        if (!scene.nodes[id].visible)
            for (const NodeId each : lifted)
                edit.set(properties::visible(), each.value, false);
        freed.insert(freed.end(), lifted.begin(), lifted.end());
        if (scene.nodes[id].kind() == NodeKind::Group)
            emptied.push_back(id);
    }
    deleteNodes(edit, emptied);
    if (!freed.empty())
        edit.select(Selection(freed));
}

} // namespace diorama
