#include "core/scene/PrefabParts.h"

#include <algorithm>

namespace diorama {

PrefabPartsPtr makePrefabParts(Scene tree, const Table<Prefab>& prefabs) {
    auto parts = std::make_shared<PrefabParts>();
    parts->tree = std::move(tree);
    parts->tree.walk([&](NodeId id, const Node& node) {
        parts->order.push_back(id);
        parts->byKey.insert(node.key, id);
        parts->keyCharacters += size_t(node.key.size());
        if (const MeshInstance* instance = node.instance()) {
            parts->meshes.insert(instance->mesh);
            parts->materials.insert(instance->materials.begin(), instance->materials.end());
        }
        if (node.prefab) {
            parts->prefabs.insert(node.prefab);
            parts->nesting = std::max(parts->nesting, prefabs[node.prefab].parts->nesting + 1);
        }
    });
    parts->meshes.erase(MeshId());
    parts->materials.erase(MaterialId());
    return parts;
}

const PrefabPartsPtr& noPrefabParts() {
    static const PrefabPartsPtr empty = std::make_shared<PrefabParts>();
    return empty;
}

std::vector<PrefabId> prefabsInnermostFirst(const Scene& scene) {
    std::vector<PrefabId> ids = scene.prefabs.ids();
    std::ranges::sort(ids, {}, [&](PrefabId id) { return std::pair(scene.prefabs[id].parts->nesting, id.value); });
    return ids;
}

std::set<MeshId> meshesOfPrefabs(const Scene& scene) {
    std::set<MeshId> used;
    for (const PrefabId id : scene.prefabs.ids()) {
        const std::set<MeshId>& own = scene.prefabs[id].parts->meshes;
        used.insert(own.begin(), own.end());
    }
    return used;
}

std::set<MaterialId> materialsOfPrefabs(const Scene& scene) {
    std::set<MaterialId> used;
    for (const PrefabId id : scene.prefabs.ids()) {
        const std::set<MaterialId>& own = scene.prefabs[id].parts->materials;
        used.insert(own.begin(), own.end());
    }
    return used;
}

} // namespace diorama
