#pragma once

#include "core/edit/MaterialEdits.h"
#include "core/verbs/Verb.h"

// Verbs that act on several materials at once. core/edit/MaterialEdits.h has the details.
namespace diorama::verbs {

/// Converts materials between classic and metal/roughness. Returns how many it changed.
struct ConvertMaterials {
    std::vector<MaterialId> materials;
    ShadingModel model = ShadingModel::MetalRoughness;

    static Verb describe();
    size_t apply(Transaction& edit) const;
};

/// Makes whatever uses one of the materials use another. The materials themselves stay in the scene.
struct ReplaceMaterials {
    std::vector<MaterialId> materials;
    MaterialId replacement = {}; ///< Null for the default material.

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Merges those of the materials that differ only in their names. Returns how many it deleted.
struct MergeDuplicateMaterials {
    std::vector<MaterialId> materials;

    static Verb describe();
    size_t apply(Transaction& edit) const;
};

/// Deletes materials. Whatever used one gets the default material.
struct DeleteMaterials {
    std::vector<MaterialId> materials;

    static Verb describe();
    void apply(Transaction& edit) const;
};

} // namespace diorama::verbs
