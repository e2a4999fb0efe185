#include "core/document/PrefabUpdate.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/animation/Curves.h"
#include "core/document/NodeIndex.h"
#include "core/document/PlacementUpdater.h"
#include "core/prefab/Membership.h"
#include "core/prefab/PrefabLimits.h"
#include "core/scene/Limits.h"

namespace diorama {

namespace {

/// Passes a change to one prefab on to all that depends on it.
class PrefabReplacer {
public:
    PrefabReplacer(Transaction& edit, PrefabId id) : m_edit(edit), m_scene(edit.scene()), m_id(id) {}

    void replace(const PrefabPartsPtr& parts, std::span<const Recruit> recruits) {
        if (parts->prefabs.contains(m_id))
            throw Error(m_edit.title(), prefabHoldsItself(m_scene.prefabs[m_id].name));
        const std::vector<PrefabId> order = prefabsInnermostFirst(m_scene);
        store(m_id, parts);
        for (const PrefabId outer : order)
            if (m_scene.prefabs[outer].parts->prefabs.contains(m_id))
                updateOuterPrefab(outer);
        if (const QString error = prefabLimitError(m_scene); !error.isEmpty())
            throw Error(m_edit.title(), error);

        if (!recruits.empty())
            enlistParts(m_edit, outermostPlacementOf(m_scene, m_scene.nodes[recruits.front().node].parent), recruits);
        updateTree({m_scene, [this](EditPtr edit) { m_edit.apply(std::move(edit)); },
                    [this] { return m_edit.reserveNode(); }, [this](const QString& text) { m_edit.warn(text); }});
        checkLimitsFor(m_edit, m_id);
        removeDroppedMeshes();
    }

private:
    void store(PrefabId id, const PrefabPartsPtr& parts) {
        Prefab prefab = m_scene.prefabs[id];
        m_former[id] = std::exchange(prefab.parts, parts);
        m_edit.apply(swapAsset(id, std::move(prefab)));
    }

    void refuseIf(const QString& limitError) const {
        if (!limitError.isEmpty())
            throw Error(m_edit.title(), prefabPastLimit(m_scene.prefabs[m_id].name, limitError));
    }

    void updateOuterPrefab(PrefabId outer) {
        Scene tree = m_scene.prefabs[outer].parts->tree;
        // It has every clip while it is updated, as the scene does, and afterwards only those with tracks.
        for (const AnimationId clip : m_scene.animations.ids())
            clipInTree(tree, clip);
        ChangeSet ignored;
        updateTree({tree, [&](EditPtr edit) { edit->swap(tree, ignored); }, [&] { return tree.nodes.reserve(); },
                    [this](const QString& text) { m_edit.warn(text); }});
        for (const AnimationId clip : tree.animations.ids()) {
            std::erase_if(tree.animations[clip].tracks, [&](const Track& track) { return !isLive(tree, track); });
            if (tree.animations[clip].tracks.empty())
                swapAsset(clip, std::nullopt)->swap(tree, ignored);
        }

        refuseIf(treeLimitError(tree));
        store(outer, makePrefabParts(std::move(tree), m_scene.prefabs));
    }

    /// Updates the outermost placements of all the prefabs that have changed so far.
    void updateTree(const EditedTree& tree) const {
        std::map<PrefabId, std::vector<NodeId>> roots;
        for (uint32_t value = 1; value < tree.scene.nodes.idLimit(); ++value) {
            const Node* node = tree.scene.nodes.find({value});
            if (node && node->prefab && !node->origin && m_former.contains(node->prefab))
                roots[node->prefab].push_back({value});
        }
        for (const auto& [id, placements] : roots) {
            const PrefabParts& before = *m_former.at(id);
            const PrefabPartsPtr after = m_scene.prefabs[id].parts;
            // The count is checked before any part is made, so that a refusal is quick.
            if (after->order.size() > before.order.size())
                refuseIf(nodeLimitError(tree.scene.nodes.size() +
                                        (placements.size() - 1) * (after->order.size() - before.order.size())));
            updatePlacements(tree, placements, DefinitionChange(before, *after), m_scene.prefabs[id].name);
        }
    }

    void removeDroppedMeshes() {
        const std::set<MeshId> kept = meshesOfPrefabs(m_scene);
        for (const auto& [id, former] : m_former)
            for (const MeshId mesh : former->meshes)
                if (!kept.contains(mesh) && m_scene.meshes.contains(mesh) && m_edit.nodeIndex().userCount(mesh) == 0)
                    m_edit.apply(swapAsset(mesh, std::nullopt));
    }

    Transaction& m_edit;
    const Scene& m_scene;
    PrefabId m_id;
    std::map<PrefabId, PrefabPartsPtr> m_former; ///< What each prefab that has changed held before.
};

} // namespace

void replaceParts(Transaction& edit, PrefabId id, const PrefabPartsPtr& parts, std::span<const Recruit> recruits) {
    PrefabReplacer(edit, id).replace(parts, recruits);
}

void enlistParts(Transaction& edit, NodeId root, std::span<const Recruit> recruits) {
    const Scene& scene = edit.scene();
    const Node& placement = scene.nodes[root];
    const PrefabParts& definition = *scene.prefabs[placement.prefab].parts;
    std::vector<NodeRole> roles;
    roles.reserve(recruits.size());
    for (const auto& [id, key] : recruits)
        roles.push_back({id, key, scene.nodes[id].prefab, definition.byKey.value(key.mid(placement.key.size() + 1))});
    if (!roles.empty())
        edit.apply(setRoles(std::move(roles)));
}

void releaseParts(Transaction& edit, std::span<const NodeId> roots) {
    const Scene& scene = edit.scene();
    const auto memberships = membershipsApart(scene, scene.prefabs, roots);
    std::unordered_map<NodeId, QString> newKeys;
    std::vector<NodeRole> roles;
    scene.walk(roots, [&](NodeId id, const Node& node) {
        if (!node.origin)
            return;
        const auto found = memberships.find(id);
        if (found == memberships.end()) {
            newKeys[id] = edit.freshNodeKey();
            roles.push_back({id, newKeys[id], node.prefab, {}});
        } else if (const auto& [placement, origin] = found->second; newKeys.contains(placement)) {
            roles.push_back(
                {id, newKeys[placement] + node.key.mid(scene.nodes[placement].key.size()), node.prefab, origin});
        }
    });
    if (!roles.empty())
        edit.apply(setRoles(std::move(roles)));
}

void alterPrefabNodes(Transaction& edit, const std::function<bool(Node&)>& alter) {
    const Scene& scene = edit.scene();
    for (const PrefabId id : scene.prefabs.ids()) {
        Prefab prefab = scene.prefabs[id];
        Scene tree = prefab.parts->tree;
        bool isAltered = false;
        for (const NodeId node : prefab.parts->order)
            isAltered |= alter(tree.nodes[node]);
        if (!isAltered)
            continue;
        prefab.parts = makePrefabParts(std::move(tree), scene.prefabs);
        edit.apply(swapAsset(id, std::move(prefab)));
    }
}

void checkLimitsFor(const Transaction& edit, PrefabId cause) {
    try {
        edit.checkLimits();
    } catch (const Error&) {
        throw Error(edit.title(), prefabPastLimit(edit.scene().prefabs[cause].name, edit.limitError()));
    }
}

} // namespace diorama
