#pragma once

#include "core/scene/Scene.h"

#include <utility>

namespace diorama {

/// How many nodes show each mesh and material, by id.
struct UserCounts {
    explicit UserCounts(const Scene& scene) : meshes(scene.meshes.idLimit()), materials(scene.materials.idLimit()) {
        std::vector<uint32_t> lastUser(materials.size());
        for (uint32_t id = 1; id < scene.nodes.idLimit(); ++id) {
            const Node* node = scene.nodes.find({id});
            if (!node || !node->instance())
                continue;
            ++meshes[node->instance()->mesh.value];
            for (const MaterialId material : node->instance()->materials)
                materials[material.value] += std::exchange(lastUser[material.value], id) != id ? 1 : 0;
        }
    }

    std::vector<uint32_t> meshes, materials;
};

} // namespace diorama
