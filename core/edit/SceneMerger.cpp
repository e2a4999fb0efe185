#include "core/edit/SceneMerger.h"

#include "core/Text.h"
#include "core/animation/Curves.h"
#include "core/document/NodeIndex.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/prefab/DefinitionBuilder.h"
#include "core/prefab/DefinitionChange.h"
#include "core/prefab/Membership.h"

namespace diorama {

void SceneMerger::mergeAssets(bool sharesMeshes) {
    mergeTextures();
    mergeMaterials();
    mergeMeshes(sharesMeshes);
    mergePrefabs();
}

void SceneMerger::mergeTextures() {
    std::set<TextureId> used;
    for (const MaterialId material : m_source.materials.ids())
        for (const uint32_t texture : linkedIds(m_source.materials[material], Owner::Texture))
            used.insert({texture});

    // The animated ones come last: until their tracks are merged, the others would take them for still.
    const std::set<uint32_t> animated = animatedIds(m_source, Owner::Texture);
    for (const TextureId id : used)
        if (!animated.contains(id.value))
            m_ids.set(id, findOrAddTexture(m_edit, m_source.textures[id]));
    for (const TextureId id : used)
        if (animated.contains(id.value))
            m_ids.set(id, m_edit.add(m_source.textures[id]));
}

void SceneMerger::mergeMaterials() {
    const std::set<uint32_t> animatedHere = animatedIds(m_scene, Owner::Material);
    const std::set<uint32_t> animatedThere = animatedIds(m_source, Owner::Material);
    for (const MaterialId id : m_scene.materials.ids()) {
        m_materialsByName[m_scene.materials[id].name].push_back(id);
        m_materialsByStem[stemOf(m_scene.materials[id].name)].push_back(id);
    }

    UniqueNames names(m_scene.materials);
    for (const MaterialId id : m_source.materials.ids()) {
        Material material = m_source.materials[id];
        // One that links to another material cannot be compared yet, since that one may not be in.
        const bool maySharePresentOne =
            !animatedThere.contains(id.value) && linkedIds(material, Owner::Material).empty();
        remapLinks(material, m_ids);
        MaterialId merged = maySharePresentOne ? findEqualMaterial(material, animatedHere) : MaterialId();
        if (!merged) {
            material.name = names.take(material.name);
            merged = m_edit.add(std::move(material));
        }
        m_ids.set(id, merged);
    }
    setLinksWithin(Owner::Material);
}

MaterialId SceneMerger::findEqualMaterial(Material material, const std::set<uint32_t>& animated) {
    std::vector<MaterialId> candidates = m_materialsByName[material.name];
    if (candidates.empty())
        return {};
    // Of several with one name, a copy that is pasted back into its own scene finds its original.
    std::ranges::stable_partition(candidates, [&](MaterialId id) { return m_scene.materials[id].key == material.key; });
    // Only the newest few are compared, so that importing many variants of one model stays quick.
    constexpr size_t maxCompared = 16;
    const std::vector<MaterialId>& numbered = m_materialsByStem[stemOf(material.name)];
    for (auto newest = numbered.rbegin(); newest != numbered.rend() && candidates.size() < maxCompared; ++newest)
        candidates.push_back(*newest);

    for (const MaterialId candidate : candidates) {
        const Material& present = m_scene.materials[candidate];
        material.name = present.name;
        if (!animated.contains(candidate.value) && haveSameProperties(Owner::Material, &material, &present))
            return candidate;
    }
    return {};
}

void SceneMerger::mergeMeshes(bool shares) {
    const std::set<uint32_t> animatedHere = animatedIds(m_scene, Owner::Mesh);
    const std::set<uint32_t> animatedThere = animatedIds(m_source, Owner::Mesh);
    IdsByName<MeshId> shareable;
    if (shares)
        for (const MeshId id : m_scene.meshes.ids())
            if (!animatedHere.contains(id.value))
                shareable[m_scene.meshes[id].name].push_back(id);

    for (const MeshId id : m_source.meshes.ids()) {
        const Mesh& mesh = m_source.meshes[id];
        std::vector<MeshId>& namesakes = shareable[mesh.name];
        const auto same = std::ranges::find_if(namesakes, [&](MeshId namesake) {
            const Mesh& other = m_scene.meshes[namesake];
            return mesh.shape == other.shape && mesh.geometry->data() == other.geometry->data();
        });
        if (same == namesakes.end() || animatedThere.contains(id.value)) {
            m_ids.set(id, m_edit.add(mesh));
        } else {
            m_ids.set(id, *same);
            // Two meshes that look alike were made unique on purpose, so each is matched only once.
            namesakes.erase(same);
        }
    }
}

std::vector<NodeId> SceneMerger::mergeNodes() {
    // Named first, since adding a node invalidates the index of names.
    std::vector<QString> rootNames;
    UniqueNames names(m_edit.nodeIndex().names());
    for (const NodeId root : m_source.children({}))
        rootNames.push_back(names.take(m_source.nodes[root].name));

    std::vector<NodeId> roots;
    m_source.walk([&](NodeId id, Node node) {
        const NodeId parent = m_ids[node.parent];
        if (!parent)
            node.name = rootNames[roots.size()];
        remapLinks(node, m_ids);
        m_ids.set(id, m_edit.add(std::move(node), parent));
        if (!parent)
            roots.push_back(m_ids[id]);
    });
    setLinksWithin(Owner::Node);
    restoreRoles();
    m_hasNodes = true;
    return roots;
}

void SceneMerger::setLinksWithin(Owner table) {
    for (const Property* link : linkProperties()) {
        if (tableOf(link->owner) != table || tableOf(link->target) != table)
            continue;
        std::vector<Assignment> assignments;
        for (const uint32_t id : idsOf(m_source, link->owner))
            assignments.push_back({m_ids.map(table, id), remapped(*link, link->get(m_source, id), m_ids)});
        m_edit.set(*link, std::move(assignments));
    }
}

void SceneMerger::mergePrefabs() {
    UniqueNames names(m_scene.prefabs);
    std::vector<PrefabId> shareable = m_scene.prefabs.ids();
    for (const PrefabId id : prefabsInnermostFirst(m_source)) {
        Prefab prefab = m_source.prefabs[id];
        mergeClipsOf(*prefab.parts);
        const auto holdsTheSame = [&](PrefabId candidate) {
            const Prefab& present = m_scene.prefabs[candidate];
            return stemOf(present.name) == stemOf(prefab.name) &&
                   DefinitionChange(*present.parts, *mergedParts(*prefab.parts, *present.parts)).isEmpty();
        };
        // One with the very same name is preferred. An earlier paste may have given the prefab a number.
        auto same = std::ranges::find_if(shareable, [&](PrefabId candidate) {
            return m_scene.prefabs[candidate].name == prefab.name && holdsTheSame(candidate);
        });
        if (same == shareable.end())
            same = std::ranges::find_if(shareable, holdsTheSame);
        if (same != shareable.end()) {
            m_ids.set(id, *same);
            shareable.erase(same);
            continue;
        }
        prefab.name = names.take(prefab.name);
        prefab.parts = mergedParts(*prefab.parts, *noPrefabParts());
        m_ids.set(id, m_edit.add(std::move(prefab)));
    }
}

PrefabPartsPtr SceneMerger::mergedParts(const PrefabParts& parts, const PrefabParts& like) const {
    DefinitionBuilder builder(like);
    builder.addFrom(parts, m_ids, [](const Node&) { return true; });
    return builder.finish(m_scene.prefabs);
}

void SceneMerger::restoreRoles() {
    if (m_source.prefabs.size() == 0)
        return;
    std::vector<NodeRole> roles;
    std::vector<NodeId> placementOf(m_source.nodes.idLimit());
    m_source.walk([&](NodeId id, const Node& node) {
        const NodeId root = node.origin ? placementOf[node.parent.value] : id;
        placementOf[id.value] = root;
        const Node& placement = m_source.nodes[root];
        if (!placement.prefab)
            return;
        // For the placement itself this is empty.
        const QString path = node.key.mid(placement.key.size());
        const PrefabParts& definition = *m_scene.prefabs[m_ids[placement.prefab]].parts;
        const NodeId origin = node.origin ? definition.byKey.value(path.mid(1)) : NodeId();
        roles.push_back({m_ids[id], m_scene.nodes[m_ids[root]].key + path, m_ids[node.prefab], origin});
    });
    if (!roles.empty())
        m_edit.apply(setRoles(std::move(roles)));
}

void SceneMerger::mergeClipsOf(const PrefabParts& parts) {
    for (const AnimationId id : parts.tree.animations.ids()) {
        if (!m_source.animations.contains(id) || m_ids[id])
            continue;
        Animation clip = m_source.animations[id];
        clip.tracks.clear();
        m_ids.set(id, addClip(m_edit, std::move(clip)));
    }
}

void SceneMerger::mergeTracks() {
    for (const AnimationId id : m_source.animations.ids()) {
        Animation clip = m_source.animations[id];
        std::erase_if(clip.tracks, [&](const Track& track) {
            // Nodes that were not merged have gone into a prefab, and their tracks with them.
            return !isLive(m_source, track) || (!m_hasNodes && tableOf(track.property->owner) == Owner::Node);
        });
        for (Track& track : clip.tracks)
            remapLinks(track, m_ids);
        const size_t leftOut = std::erase_if(clip.tracks, [](const Track& track) { return track.target == 0; });
        if (leftOut > 0)
            m_edit.warn(Text::tr("The clip “%1” also animates the world or effects of its own scene, and those "
                                 "tracks are left out.")
                            .arg(clip.name));
        if (clip.tracks.empty())
            continue;
        if (!m_ids[id]) {
            addClip(m_edit, std::move(clip));
            continue;
        }
        Animation merged = m_scene.animations[m_ids[id]];
        merged.tracks.insert(merged.tracks.end(), clip.tracks.begin(), clip.tracks.end());
        m_edit.apply(swapAsset(m_ids[id], std::move(merged)));
    }
}

} // namespace diorama
