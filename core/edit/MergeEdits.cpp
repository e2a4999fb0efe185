#include "core/edit/MergeEdits.h"

#include "core/animation/Animator.h"
#include "core/animation/Curves.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/Naming.h"
#include "core/edit/TreeEdits.h"
#include <set>

namespace diorama {
namespace {

std::vector<MaterialId> mergeMaterials(Transaction& edit, const Scene& source, const std::vector<TextureId>& textures) {
    // An earlier import of the same material may have been given a number.
    QMultiHash<QString, MaterialId> present, numbered;
    for (const MaterialId id : edit.scene().materials.ids()) {
        present.insert(edit.scene().materials[id].name, id);
        numbered.insert(stemOf(edit.scene().materials[id].name), id);
    }
    UniqueNames names(edit.scene().materials);
    std::vector<MaterialId> merged(source.materials.idLimit());
    for (const MaterialId id : source.materials.ids()) {
        Material material = source.materials[id];
        for (TextureId& map : material.maps)
            map = textures[map.value];
        // One with a back material is always added; its link is set once all are in.
        const bool hasBack = bool(std::exchange(material.backMaterial, {}));
        constexpr qsizetype mostCompared = 16;
        QList<MaterialId> namesakes = present.values(material.name);
        if (const auto [first, last] = numbered.equal_range(stemOf(material.name)); !namesakes.isEmpty())
            for (auto each = first; each != last && namesakes.size() < mostCompared; ++each)
                namesakes.append(*each);
        const QString name = material.name;
        for (const MaterialId namesake : namesakes) {
            material.name = edit.scene().materials[namesake].name;
            if (!hasBack && !merged[id.value] &&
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
    QMultiHash<QString, MeshId> present;
    for (const MeshId id : shares ? edit.scene().meshes.ids() : std::vector<MeshId>())
        present.insert(edit.scene().meshes[id].name, id);
    std::vector<MeshId> merged(source.meshes.idLimit());
    for (const MeshId id : source.meshes.ids()) {
        const Mesh& mesh = source.meshes[id];
        for (const MeshId namesake : present.values(mesh.name))
            if (const Mesh& other = edit.scene().meshes[namesake];
                mesh.shape == other.shape && mesh.geometry->data() == other.geometry->data())
                merged[id.value] = namesake;
        // Two that look alike may be animated differently, so each is matched once.
        present.remove(mesh.name, merged[id.value]);
        if (!merged[id.value])
            merged[id.value] = edit.add(mesh);
    }
    return merged;
}

/// `merged` gives the id that an object of the source now has, or zero.
void mergeClips(Transaction& edit, const Scene& source, const std::function<uint32_t(Owner, uint32_t)>& merged) {
    for (const AnimationId id : source.animations.ids()) {
        Animation clip = source.animations[id];
        for (Track& track : clip.tracks)
            track.target = isLive(source, track) ? merged(tableOf(track.property->owner), track.target) : 0;
        std::set<std::pair<const Property*, uint32_t>> driven;
        std::erase_if(clip.tracks, [&](const Track& track) {
            return track.target == 0 || !driven.emplace(track.property, track.target).second;
        });
        if (!clip.tracks.empty())
            addClip(edit, std::move(clip));
    }
}

} // namespace

std::vector<NodeId> mergeScene(Transaction& edit, const Scene& source, bool sharesMeshes) {
    const auto rest = edit.atRest();
    std::vector<TextureId> textures(source.textures.idLimit());
    for (const MaterialId material : source.materials.ids())
        for (const TextureId id : source.materials[material].maps)
            if (id && !textures[id.value])
                textures[id.value] = findOrAddTexture(edit, source.textures[id]);
    const std::vector<MaterialId> materials = mergeMaterials(edit, source, textures);
    const std::vector<MeshId> meshes = mergeMeshes(edit, source, sharesMeshes);

    UniqueNames names(edit.scene().nodes);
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
            node.name = names.take(node.name);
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
    purgeUnused(edit);
    return edit.scene();
}

} // namespace diorama
