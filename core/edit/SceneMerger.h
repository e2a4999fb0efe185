#pragma once

#include "core/document/Transaction.h"
#include "core/property/Links.h"
#include "core/scene/PrefabParts.h"

#include <map>

namespace diorama {

/// Copies the objects of one scene into another, table by table, and keeps track of the id that each has there.
/// Call mergeAssets() first and mergeTracks() last. The edited scene must be at rest.
class SceneMerger {
public:
    /// `source` must outlive this.
    SceneMerger(Transaction& edit, const Scene& source) : m_edit(edit), m_scene(edit.scene()), m_source(source) {}

    /// From the ids of the source to those of the scene, for all that has been merged.
    const IdMap& ids() const { return m_ids; }

    /// Merges the materials with their textures, the meshes and the prefabs. See mergeScene() for which are shared.
    void mergeAssets(bool sharesMeshes);

    /// Merges the nodes, and returns the new top-level ones.
    std::vector<NodeId> mergeNodes();

    /// Adds the clips in which the contents of a prefab of the source have tracks. The clips are empty as yet.
    void mergeClipsOf(const PrefabParts& parts);

    /// Has a clip of the source continue in one that the scene has already.
    void mergeClipInto(AnimationId source, AnimationId present) { m_ids.set(source, present); }

    /// Merges the tracks of all that has been merged, with the clips that hold them.
    void mergeTracks();

    /// The contents of a prefab of the source, linked to the merged assets. Nodes have the ids that they have in
    /// `like`.
    PrefabPartsPtr mergedParts(const PrefabParts& parts, const PrefabParts& like) const;

private:
    /// Unlike QMultiHash, this survives running out of memory.
    template <class AssetId>
    using IdsByName = std::map<QString, std::vector<AssetId>>;

    /// Only the textures that materials use; those of the sky stay behind.
    void mergeTextures();
    void mergeMaterials();
    void mergeMeshes(bool shares);
    void mergePrefabs();

    /// A material that was in the scene before, is not `animated`, and differs from `material` at most by a number
    /// after its name, which an earlier import of the same file may have given it.
    MaterialId findEqualMaterial(Material material, const std::set<uint32_t>& animated);

    /// Sets the links from one object of a table to another, such as a camera's target, once all of them are in.
    void setLinksWithin(Owner table);

    /// Makes the merged nodes the placements and parts that they were in the source.
    void restoreRoles();

    Transaction& m_edit;
    const Scene& m_scene;
    const Scene& m_source;
    IdMap m_ids{IdMap::Unlisted::Clear};
    IdsByName<MaterialId> m_materialsByName, m_materialsByStem;
    bool m_hasNodes = false;
};

} // namespace diorama
