#pragma once

#include "core/scene/Scene.h"

#include <QHash>

#include <set>

namespace diorama {

/// What a prefab holds. Make one with makePrefabParts().
struct PrefabParts {
    /// The nodes, including the parts of nested placements. They link to the meshes, materials and prefabs of the
    /// scene that holds the prefab. `tree.animations` has their tracks, under the ids of that scene's clips. The other
    /// tables are empty.
    Scene tree;

    // The rest is worked out from `tree`.
    std::vector<NodeId> order;      ///< All the nodes, in the order of the tree.
    QHash<QString, NodeId> byKey;   ///< All the nodes, by Entry::key.
    std::set<MeshId> meshes;        ///< Those that the nodes show.
    std::set<MaterialId> materials; ///< Likewise.
    std::set<PrefabId> prefabs;     ///< Those that are nested in this one, at any depth.
    size_t nesting = 1;             ///< One more than that of the most deeply nested prefab in it.
    size_t keyCharacters = 0;       ///< The length of all the nodes' keys together.
};

/// The contents of a prefab that holds `tree`. Each prefab that is placed in the tree must be in `prefabs`.
PrefabPartsPtr makePrefabParts(Scene tree, const Table<Prefab>& prefabs);

/// The contents of a prefab that holds nothing.
const PrefabPartsPtr& noPrefabParts();

/// The prefabs of a scene, each after all those that are nested in it.
std::vector<PrefabId> prefabsInnermostFirst(const Scene& scene);

/// The meshes that any prefab shows, whether it is placed or not.
std::set<MeshId> meshesOfPrefabs(const Scene& scene);

/// The materials that any prefab uses, whether it is placed or not.
std::set<MaterialId> materialsOfPrefabs(const Scene& scene);

} // namespace diorama
