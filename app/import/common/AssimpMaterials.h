#pragma once

#include "app/import/common/AssimpMeshes.h"

namespace diorama {

/// How a format means the offset, scale and rotation that Assimp reports for a texture.
enum class UvConvention : uint8_t {
    DegreesAboutCorner, ///< Collada's.
    RadiansAboutCentre, ///< That of 3DS, where the offset also comes first.
};

/// Reads the materials of a scene as Assimp reports them, each when it is first used.
class AssimpMaterials {
public:
    /// Announces all the scene's images to the builder, so that it can decode them together.
    /// `embedded` holds the image files that are part of the model, by the names that its materials give them.
    AssimpMaterials(const aiScene& source, ModelBuilder& builder, UvConvention convention,
                    std::map<QString, QByteArray> embedded = {});

    /// Returns Assimp's meshes of these indices, with their materials.
    std::vector<MeshPiece> piecesOf(std::span<const unsigned> meshes);

private:
    struct Converted {
        MaterialRecipe recipe;
        std::optional<unsigned> uvChannel = {};
    };

    Converted convert(const aiMaterial& from);
    void addMap(Converted& converted, const aiMaterial& from, aiTextureType type);

    const aiScene& m_source;
    ModelBuilder& m_builder;
    UvConvention m_convention;
    std::map<QString, QByteArray> m_embedded;
    std::vector<std::optional<Converted>> m_materials; ///< For each of Assimp's.
};

} // namespace diorama
