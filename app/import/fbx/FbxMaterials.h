#pragma once

#include "app/import/common/MaterialRecipe.h"
#include "app/import/fbx/FbxDocument.h"

namespace diorama {

struct FbxMaterial {
    MaterialRecipe recipe;
    std::string_view uvSet = {}; ///< The name of the set of UVs that its textures follow. Empty for a mesh's first.
};

/// Reads the materials of an FBX file with their textures, each when it is first used.
class FbxMaterials {
public:
    /// Announces all the file's images to the builder, so that it can decode them together.
    FbxMaterials(const FbxDocument& document, ModelBuilder& builder);

    /// Null gives the material of faces that have none. The result lives as long as this object.
    const FbxMaterial& materialFor(const FbxObject* source);

private:
    FbxMaterial convert(const FbxObject& source);
    void addMap(FbxMaterial& material, MapSlot slot, const FbxObject& connected);
    const QByteArray* embeddedImageOf(const FbxObject& texture) const;

    ModelBuilder& m_builder;
    int m_blenderVersion;
    std::map<const FbxObject*, QByteArray> m_images;     ///< The embedded image files, by their Video objects.
    std::map<QString, const QByteArray*> m_imagesByPath; ///< A file that is used several times is embedded only once.
    std::map<const FbxObject*, FbxMaterial> m_materials;
};

} // namespace diorama
