#pragma once

#include "core/scene/Scene.h"

namespace diorama {

/// How many nodes use each mesh and each material, whether those nodes are visible or not.
struct UserCounts {
    /// Counts the users, by reading every node.
    explicit UserCounts(const Scene& scene) : meshes(scene.meshes.idLimit()), materials(scene.materials.idLimit()) {
        // A node that has a material in several slots counts once.
        std::vector<uint32_t> lastUser(materials.size());
        for (uint32_t id = 1; id < scene.nodes.idLimit(); ++id) {
            const Node* node = scene.nodes.find({id});
            if (!node || !node->instance())
                continue;
            ++meshes[node->instance()->mesh.value];
            for (const MaterialId material : node->instance()->materials) {
                if (lastUser[material.value] != id)
                    ++materials[material.value];
                lastUser[material.value] = id;
            }
        }
    }

    std::vector<uint32_t> meshes;    ///< Indexed by the value of a MeshId.
    std::vector<uint32_t> materials; ///< Indexed by the value of a MaterialId.
};

} // namespace diorama
