#include "core/edit/MergeEdits.h"

#include "core/Text.h"
#include "core/animation/Animator.h"
#include "core/animation/Curves.h"
#include "core/document/NodeIndex.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/TreeEdits.h"

#include <map>
#include <set>

namespace diorama {
namespace {

/// Unlike QMultiHash, this survives running out of memory.
template <class AssetId>
using IdsByName = std::map<QString, std::vector<AssetId>>;

std::vector<TextureId> mergeTextures(Transaction& edit, const Scene& source) {
    std::set<TextureId> used;
    for (const MaterialId material : source.materials.ids())
        used.insert(source.materials[material].maps.begin(), source.materials[material].maps.end());
    used.erase(TextureId());
    // The animated ones come last: until their tracks are merged, the others would take them for still.
    const std::set<uint32_t> animated = animatedIds(source, Owner::Texture);
    std::vector<TextureId> merged(source.textures.idLimit());
    for (const TextureId id : used)
        if (!animated.contains(id.value))
            merged[id.value] = findOrAddTexture(edit, source.textures[id]);
    for (const TextureId id : used)
        if (animated.contains(id.value))
            merged[id.value] = edit.add(source.textures[id]);
    return merged;
}

std::vector<MaterialId> mergeMaterials(Transaction& edit, const Scene& source, const std::vector<TextureId>& textures) {
    // An earlier import of the same material may have been given a number.
    IdsByName<MaterialId> present, numbered;
    for (const MaterialId id : edit.scene().materials.ids()) {
        present[edit.scene().materials[id].name].push_back(id);
        numbered[stemOf(edit.scene().materials[id].name)].push_back(id);
    }
    const std::set<uint32_t> animatedHere = animatedIds(edit.scene(), Owner::Material),
                             animatedThere = animatedIds(source, Owner::Material);
    UniqueNames names(edit.scene().materials);
    std::vector<MaterialId> merged(source.materials.idLimit());
    for (const MaterialId id : source.materials.ids()) {
        Material material = source.materials[id];
        for (TextureId& map : material.maps)
            map = textures[map.value];
        // One with a back material is always added; its link is set once all are in.
        const bool hasBack = bool(std::exchange(material.backMaterial, {}));
        constexpr size_t maxCompared = 16;
        std::vector<MaterialId> namesakes = present[material.name];
        if (!namesakes.empty()) {
            const std::vector<MaterialId>& others = numbered[stemOf(material.name)];
            for (auto newest = others.rbegin(); newest != others.rend() && namesakes.size() < maxCompared; ++newest)
                namesakes.push_back(*newest);
        }
        const QString name = material.name;
        for (const MaterialId namesake : namesakes) {
            material.name = edit.scene().materials[namesake].name;
            const bool areStill = !animatedThere.contains(id.value) && !animatedHere.contains(namesake.value);
            if (!hasBack && areStill && !merged[id.value] &&
                haveSameProperties(Owner::Material, &material, &edit.scene().materials[namesake]))
                merged[id.value] = namesake;
        }
        if (!merged[id.value]) {
            material.name = names.take(name);
            merged[id.value] = edit.add(std::move(material));
        }
    }
    for (const MaterialId id : source.materials.ids())
        if (const MaterialId back = source.materials[id].backMaterial)
            edit.set(propertyAt(Owner::Material, "backMaterial"), merged[id.value].value,
                     Link{merged[back.value].value});
    return merged;
}

std::vector<MeshId> mergeMeshes(Transaction& edit, const Scene& source, bool shares) {
    IdsByName<MeshId> present;
    const std::set<uint32_t> animatedHere = animatedIds(edit.scene(), Owner::Mesh),
                             animatedThere = animatedIds(source, Owner::Mesh);
    for (const MeshId id : shares ? edit.scene().meshes.ids() : std::vector<MeshId>())
        if (!animatedHere.contains(id.value))
            present[edit.scene().meshes[id].name].push_back(id);
    std::vector<MeshId> merged(source.meshes.idLimit());
    for (const MeshId id : source.meshes.ids()) {
        const Mesh& mesh = source.meshes[id];
        std::vector<MeshId>& namesakes = present[mesh.name];
        const auto same = std::ranges::find_if(namesakes, [&](MeshId namesake) {
            const Mesh& other = edit.scene().meshes[namesake];
            return mesh.shape == other.shape && mesh.geometry->data() == other.geometry->data();
        });
        if (same == namesakes.end() || animatedThere.contains(id.value)) {
            merged[id.value] = edit.add(mesh);
        } else {
            merged[id.value] = *same;
            // Two that look alike were made unique on purpose, so each is matched once.
            namesakes.erase(same);
        }
    }
    return merged;
}

/// `merged` gives the id that an object of the source now has, or zero.
void mergeClips(Transaction& edit, const Scene& source, const std::function<uint32_t(Owner, uint32_t)>& merged) {
    for (const AnimationId id : source.animations.ids()) {
        Animation clip = source.animations[id];
        std::erase_if(clip.tracks, [&](const Track& track) { return !isLive(source, track); });
        for (Track& track : clip.tracks)
            track.target = merged(tableOf(track.property->owner), track.target);
        if (std::erase_if(clip.tracks, [](const Track& track) { return track.target == 0; }) > 0)
            edit.warn(
                Text::tr(
                    "The clip “%1” also animates the world or effects of its own scene, and those tracks are left out.")
                    .arg(clip.name));
        if (!clip.tracks.empty())
            addClip(edit, std::move(clip));
    }
}

} // namespace

std::vector<NodeId> mergeScene(Transaction& edit, const Scene& source, bool sharesMeshes) {
    const auto rest = edit.atRest();
    const std::vector<TextureId> textures = mergeTextures(edit, source);
    const std::vector<MaterialId> materials = mergeMaterials(edit, source, textures);
    const std::vector<MeshId> meshes = mergeMeshes(edit, source, sharesMeshes);

    std::vector<QString> rootNames;
    UniqueNames names(edit.nodeIndex().names());
    for (const NodeId root : source.children({}))
        rootNames.push_back(names.take(source.nodes[root].name));
    std::vector<NodeId> nodes(source.nodes.idLimit()), roots;
    source.walk([&](NodeId id, Node node) {
        if (auto* instance = std::get_if<MeshInstance>(&node.content)) {
            instance->mesh = meshes[instance->mesh.value];
            for (MaterialId& material : instance->materials)
                material = materials[material.value];
        }
        if (auto* camera = std::get_if<Camera>(&node.content))
            camera->target = {};
        const NodeId parent = nodes[node.parent.value];
        if (!parent)
            node.name = rootNames[roots.size()];
        nodes[id.value] = edit.add(std::move(node), parent);
        if (!parent)
            roots.push_back(nodes[id.value]);
    });
    for (const uint32_t id : idsOf(source, Owner::Camera))
        edit.set(propertyAt(Owner::Camera, "camera.target"), nodes[id].value,
                 Link{nodes[source.nodes[{id}].camera()->target.value].value});
    mergeClips(edit, source, [&](Owner table, uint32_t id) {
        switch (table) {
        case Owner::Node: return nodes[id].value;
        case Owner::Mesh: return meshes[id].value;
        case Owner::Material: return materials[id].value;
        case Owner::Texture: return textures[id].value;
        default: return 0U;
        }
    });
    edit.select(Selection(roots));
    return roots;
}

Scene sceneOfNodes(Scene scene, std::span<const NodeId> ids) {
    scene.world = {};
    Document document(std::move(scene));
    Transaction edit(document, {});
    const Selection kept(edit.scene().topmost(ids));
    reparentNodes(edit, kept.ids(), {});
    std::vector<NodeId> others = edit.scene().children({});
    // An animated node may have been given a group, to make up for the parent that it left.
    const auto isKept = [&](NodeId id) { return kept.contains(id); };
    std::erase_if(others,
                  [&](NodeId id) { return isKept(id) || std::ranges::any_of(edit.scene().children(id), isKept); });
    deleteNodes(edit, others);
    for (const EffectId id : edit.scene().effects.ids())
        edit.apply(swapAsset(id, std::nullopt));
    alterTracks(edit, [](std::vector<Track>& tracks) {
        std::erase_if(tracks, [](const Track& track) { return track.property->owner == Owner::World; });
    });
    purgeUnused(edit);
    edit.commit();
    return document.scene();
}

} // namespace diorama
