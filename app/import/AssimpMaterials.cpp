#include "app/import/AssimpImport.h"

#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

#include "core/io/assets/Images.h"

#include <assimp/scene.h>

namespace diorama {
namespace {

Texture textureFrom(const aiScene& source, const aiString& file, ModelBuilder& builder) {
    const QString written = decodeText(file.C_Str());
    const aiTexture* embedded = source.GetEmbeddedTexture(file.C_Str());
    if (!embedded || embedded->mWidth == 0)
        return builder.textureFromFile({written}, builder.fileName());
    const auto* bytes = reinterpret_cast<const uchar*>(embedded->pcData);
    // With no height, the data is an image file and the width is its size.
    const QByteArray image =
        embedded->mHeight == 0
            ? QByteArray(reinterpret_cast<const char*>(bytes), embedded->mWidth)
            : encodePng(QImage(bytes, int(embedded->mWidth), int(embedded->mHeight), QImage::Format_ARGB32));
    return builder.textureFromBytes(image, nameInWrittenPath(written));
}

std::vector<MapUse> mapsOf(const aiScene& source, const aiMaterial& material, ModelBuilder& builder) {
    const std::map<aiTextureType, MapSlot> known{{aiTextureType_DIFFUSE, MapSlot::Diffuse},
                                                 {aiTextureType_BASE_COLOR, MapSlot::Diffuse},
                                                 {aiTextureType_SPECULAR, MapSlot::Specular},
                                                 {aiTextureType_EMISSIVE, MapSlot::Emission},
                                                 {aiTextureType_EMISSION_COLOR, MapSlot::Emission},
                                                 {aiTextureType_OPACITY, MapSlot::Opacity},
                                                 {aiTextureType_NORMALS, MapSlot::Normal},
                                                 {aiTextureType_NORMAL_CAMERA, MapSlot::Normal},
                                                 {aiTextureType_HEIGHT, MapSlot::Bump},
                                                 {aiTextureType_METALNESS, MapSlot::Metallic},
                                                 {aiTextureType_DIFFUSE_ROUGHNESS, MapSlot::Roughness},
                                                 {aiTextureType_AMBIENT_OCCLUSION, MapSlot::Occlusion}};
    std::vector<MapUse> maps;
    for (int number = aiTextureType_DIFFUSE; number <= AI_TEXTURE_TYPE_MAX; ++number) {
        const auto type = aiTextureType(number);
        aiString file;
        aiTextureMapMode wraps[3] = {};
        if (material.GetTexture(type, 0, &file, nullptr, nullptr, nullptr, nullptr, wraps) != AI_SUCCESS ||
            file.length == 0)
            continue;
        if (!known.contains(type) || material.GetTextureCount(type) > 1)
            builder.warn(Text::tr("a layered texture, or one of a kind with no slot here, is left out"));
        if (!known.contains(type))
            continue;
        Texture texture = textureFrom(source, file, builder);
        const auto wrap = [](aiTextureMapMode mode) {
            return mode == aiTextureMapMode_Wrap ? Wrap::Repeat
                                                 : (mode == aiTextureMapMode_Mirror ? Wrap::Mirror : Wrap::Clamp);
        };
        texture.wrapS = wrap(wraps[0]);
        texture.wrapT = wrap(wraps[1]);
        maps.push_back({known.at(type), texture});
    }
    return maps;
}

} // namespace

void expectImages(const aiScene& source, ModelBuilder& builder) {
    for (const aiTexture* embedded : std::span(source.mTextures, source.mNumTextures))
        if (embedded->mHeight == 0)
            builder.expectImage({reinterpret_cast<const char*>(embedded->pcData), embedded->mWidth});
    for (const aiMaterial* material : std::span(source.mMaterials, source.mNumMaterials))
        for (int type = aiTextureType_DIFFUSE; type <= AI_TEXTURE_TYPE_MAX; ++type)
            if (aiString file; material->GetTexture(aiTextureType(type), 0, &file) == AI_SUCCESS &&
                               !source.GetEmbeddedTexture(file.C_Str()))
                builder.expectImageFile({decodeText(file.C_Str())});
}

MaterialId convertMaterial(const aiScene& source, const aiMaterial& from, ModelBuilder& builder) {
    const auto color = [&](const char* key, unsigned type, unsigned index, const Vec3& fallback) {
        aiColor3D value;
        return from.Get(key, type, index, value) == AI_SUCCESS ? Vec3(value.r, value.g, value.b) : fallback;
    };
    const auto number = [&](const char* key, unsigned type, unsigned index, double fallback) {
        float value = 0;
        return from.Get(key, type, index, value) == AI_SUCCESS ? value : fallback;
    };
    const QString name = decodeText(from.GetName().C_Str());
    if (name.isEmpty() || name == AI_DEFAULT_MATERIAL_NAME) {
        if (from.GetTextureCount(aiTextureType_DIFFUSE) == 0)
            return builder.addMaterial(plainMaterial(builder.baseName()), {});
    }
    Material material =
        plainMaterial(name.isEmpty() ? builder.baseName() : name, color(AI_MATKEY_COLOR_DIFFUSE, Vec3(0.8)));
    material.emission = color(AI_MATKEY_COLOR_EMISSIVE, Vec3(0));
    material.shininess = number(AI_MATKEY_SHININESS, 0);
    if (material.shininess >= 2)
        material.specular =
            color(AI_MATKEY_COLOR_SPECULAR, Vec3(0)) * std::min(number(AI_MATKEY_SHININESS_STRENGTH, 1), 1.0);
    material.opacity = number(AI_MATKEY_OPACITY, 1);
    if (material.opacity <= 0) {
        builder.warn(Text::tr("“%1” would be invisible, so it is taken as opaque").arg(material.name));
        material.opacity = 1;
    }
    std::vector<MapUse> maps = mapsOf(source, from, builder);
    // In these formats a texture takes the place of its colour.
    for (const MapUse& use : maps) {
        material.diffuse = use.slot == MapSlot::Diffuse ? Vec3(1) : material.diffuse;
        material.emission = use.slot == MapSlot::Emission ? Vec3(1) : material.emission;
        material.metallic = use.slot == MapSlot::Metallic ? 1 : material.metallic;
        material.roughness = use.slot == MapSlot::Roughness ? 1 : material.roughness;
        material.shading = use.slot >= MapSlot::Roughness ? Shading::Pbr : material.shading;
    }
    return builder.addMaterial(std::move(material), std::move(maps));
}

} // namespace diorama
