#include "core/edit/MergeEdits.h"

#include "core/Text.h"
#include "core/animation/Animator.h"
#include "core/animation/Curves.h"
#include "core/document/NodeIndex.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/property/Links.h"

#include <map>
#include <set>

namespace diorama {
namespace {

/// Unlike QMultiHash, this survives running out of memory.
template <class AssetId>
using IdsByName = std::map<QString, std::vector<AssetId>>;

/// Copies the objects of one scene into another, table by table, and keeps track of the id that each has there.
/// Each step needs the ids of the steps before it.
class SceneMerger {
public:
    SceneMerger(Transaction& edit, const Scene& source) : m_edit(edit), m_scene(edit.scene()), m_source(source) {}

    /// Only the textures that materials use; those of the sky stay behind.
    void mergeTextures() {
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

    void mergeMaterials() {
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

    void mergeMeshes(bool shares) {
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

    /// Returns the new top-level nodes.
    std::vector<NodeId> mergeNodes() {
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
        return roots;
    }

    void mergeClips() {
        for (const AnimationId id : m_source.animations.ids()) {
            Animation clip = m_source.animations[id];
            std::erase_if(clip.tracks, [&](const Track& track) { return !isLive(m_source, track); });
            for (Track& track : clip.tracks)
                remapLinks(track, m_ids);
            const size_t leftOut = std::erase_if(clip.tracks, [](const Track& track) { return track.target == 0; });
            if (leftOut > 0)
                m_edit.warn(Text::tr("The clip “%1” also animates the world or effects of its own scene, and those "
                                     "tracks are left out.")
                                .arg(clip.name));
            if (!clip.tracks.empty())
                addClip(m_edit, std::move(clip));
        }
    }

private:
    /// A material that was in the scene before, is not `animated`, and differs from `material` at most by a number
    /// after its name, which an earlier import of the same file may have given it.
    MaterialId findEqualMaterial(Material material, const std::set<uint32_t>& animated) {
        std::vector<MaterialId> candidates = m_materialsByName[material.name];
        if (candidates.empty())
            return {};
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

    /// Sets the links from one object of a table to another, such as a camera's target, once all of them are in.
    void setLinksWithin(Owner table) {
        for (const Property* link : linkProperties()) {
            if (tableOf(link->owner) != table || tableOf(link->target) != table)
                continue;
            std::vector<Assignment> assignments;
            for (const uint32_t id : idsOf(m_source, link->owner))
                assignments.push_back({m_ids.map(table, id), remapped(*link, link->get(m_source, id), m_ids)});
            m_edit.set(*link, std::move(assignments));
        }
    }

    Transaction& m_edit;
    const Scene& m_scene;
    const Scene& m_source;
    IdMap m_ids{IdMap::Unlisted::Clear}; ///< From the ids of the source to those of the scene.
    IdsByName<MaterialId> m_materialsByName, m_materialsByStem;
};

} // namespace

std::vector<NodeId> mergeScene(Transaction& edit, const Scene& source, bool sharesMeshes) {
    const auto rest = edit.atRest();
    SceneMerger merger(edit, source);
    merger.mergeTextures();
    merger.mergeMaterials();
    merger.mergeMeshes(sharesMeshes);
    std::vector<NodeId> roots = merger.mergeNodes();
    merger.mergeClips();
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
