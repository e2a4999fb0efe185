#pragma once

#include "core/io/model/ModelBuilder.h"

struct aiMaterial;
struct aiScene;
struct aiString;

namespace diorama {

/// Adds the materials of a scene that Assimp has read to ours, with their textures, each when it is first used.
class AssimpMaterials {
public:
    /// Announces all the scene's images to the builder, so that it can decode them together.
    AssimpMaterials(const aiScene& source, ModelBuilder& builder);

    /// Returns our material for one of Assimp's, by its index.
    MaterialId materialFor(unsigned index);

private:
    MaterialId convert(const aiMaterial& from);
    std::vector<MapUse> mapsOf(const aiMaterial& material);
    Texture textureFrom(const aiString& file);

    const aiScene& m_source;
    ModelBuilder& m_builder;
    std::vector<MaterialId> m_materials; ///< For each of Assimp's; no id until it is used.
};

} // namespace diorama
