#include "app/import/AssimpMaterials.h"

#include "core/io/assets/Images.h"
#include "core/io/text/Encoding.h"

#include <assimp/scene.h>

namespace diorama {
namespace {

/// Every type of texture that this version of Assimp has.
std::vector<aiTextureType> allTextureTypes() {
    std::vector<aiTextureType> types;
    for (int number = aiTextureType_DIFFUSE; number <= AI_TEXTURE_TYPE_MAX; ++number)
        types.push_back(aiTextureType(number));
    return types;
}

std::optional<MapSlot> slotForTextureType(aiTextureType type) {
    switch (type) {
    case aiTextureType_DIFFUSE:
    case aiTextureType_BASE_COLOR: return MapSlot::Diffuse;
    case aiTextureType_SPECULAR: return MapSlot::Specular;
    case aiTextureType_EMISSIVE:
    case aiTextureType_EMISSION_COLOR: return MapSlot::Emission;
    case aiTextureType_OPACITY: return MapSlot::Opacity;
    case aiTextureType_NORMALS:
    case aiTextureType_NORMAL_CAMERA: return MapSlot::Normal;
    case aiTextureType_HEIGHT: return MapSlot::Bump;
    case aiTextureType_METALNESS: return MapSlot::Metallic;
    case aiTextureType_DIFFUSE_ROUGHNESS: return MapSlot::Roughness;
    case aiTextureType_AMBIENT_OCCLUSION: return MapSlot::Occlusion;
    default: return {};
    }
}

Wrap wrapForMapMode(aiTextureMapMode mode) {
    switch (mode) {
    case aiTextureMapMode_Wrap: return Wrap::Repeat;
    case aiTextureMapMode_Mirror: return Wrap::Mirror;
    default: return Wrap::Clamp;
    }
}

/// An embedded texture is either rows of pixels, or an image file. For a file, the height is zero and the width is its
/// size in bytes.
bool holdsImageFile(const aiTexture& embedded) {
    return embedded.mHeight == 0;
}

QByteArray imageFileOf(const aiTexture& embedded) {
    if (holdsImageFile(embedded))
        return {reinterpret_cast<const char*>(embedded.pcData), embedded.mWidth};
    return encodePng(QImage(reinterpret_cast<const uchar*>(embedded.pcData), int(embedded.mWidth),
                            int(embedded.mHeight), QImage::Format_ARGB32));
}

/// In these formats a texture replaces its colour or number, while ours multiplies it. So that is set to 1. A map that
/// only physically based shading reads also switches to that shading.
void makeWayForMap(Material& material, MapSlot slot) {
    switch (slot) {
    case MapSlot::Diffuse: material.diffuse = Vec3(1); break;
    case MapSlot::Emission: material.emission = Vec3(1); break;
    case MapSlot::Metallic:
        material.metallic = 1;
        material.shading = Shading::Pbr;
        break;
    case MapSlot::Roughness:
        material.roughness = 1;
        material.shading = Shading::Pbr;
        break;
    case MapSlot::Occlusion: material.shading = Shading::Pbr; break;
    default: break;
    }
}

} // namespace

AssimpMaterials::AssimpMaterials(const aiScene& source, ModelBuilder& builder)
    : m_source(source), m_builder(builder), m_materials(source.mNumMaterials) {
    for (const aiTexture* embedded : std::span(source.mTextures, source.mNumTextures))
        if (holdsImageFile(*embedded))
            builder.expectImage(imageFileOf(*embedded));
    for (const aiMaterial* material : std::span(source.mMaterials, source.mNumMaterials)) {
        for (const aiTextureType type : allTextureTypes()) {
            aiString file;
            if (material->GetTexture(type, 0, &file) == AI_SUCCESS && !source.GetEmbeddedTexture(file.C_Str()))
                builder.expectImageFile({decodeText(file.C_Str())});
        }
    }
}

MaterialId AssimpMaterials::materialFor(unsigned index) {
    MaterialId& id = m_materials.at(index);
    if (!id)
        id = convert(*m_source.mMaterials[index]);
    return id;
}

Texture AssimpMaterials::textureFrom(const aiString& file) {
    const QString written = decodeText(file.C_Str());
    const aiTexture* embedded = m_source.GetEmbeddedTexture(file.C_Str());
    if (!embedded || embedded->mWidth == 0)
        return m_builder.textureFromFile({written}, m_builder.fileName());
    return m_builder.textureFromBytes(imageFileOf(*embedded), nameInWrittenPath(written));
}

std::vector<MapUse> AssimpMaterials::mapsOf(const aiMaterial& material) {
    std::vector<MapUse> maps;
    for (const aiTextureType type : allTextureTypes()) {
        aiString file;
        aiTextureMapMode wraps[3] = {};
        const aiReturn found = material.GetTexture(type, 0, &file, nullptr, nullptr, nullptr, nullptr, wraps);
        if (found != AI_SUCCESS || file.length == 0)
            continue;
        const std::optional<MapSlot> slot = slotForTextureType(type);
        if (!slot || material.GetTextureCount(type) > 1)
            m_builder.warn(Text::tr("a layered texture, or one of a kind with no slot here, is left out"));
        if (!slot)
            continue;
        Texture texture = textureFrom(file);
        texture.wrapS = wrapForMapMode(wraps[0]);
        texture.wrapT = wrapForMapMode(wraps[1]);
        maps.push_back({*slot, texture});
    }
    return maps;
}

MaterialId AssimpMaterials::convert(const aiMaterial& from) {
    // Each of the AI_MATKEY macros stands for the first three arguments of these.
    const auto color = [&](const char* key, unsigned type, unsigned index, const Vec3& fallback) {
        aiColor3D value;
        return from.Get(key, type, index, value) == AI_SUCCESS ? Vec3(value.r, value.g, value.b) : fallback;
    };
    const auto number = [&](const char* key, unsigned type, unsigned index, double fallback) {
        float value = 0;
        return from.Get(key, type, index, value) == AI_SUCCESS ? value : fallback;
    };

    // Assimp makes up a material for a file that has none. Our own plain one looks better.
    const QString name = decodeText(from.GetName().C_Str());
    const bool isUnnamed = name.isEmpty() || name == AI_DEFAULT_MATERIAL_NAME;
    if (isUnnamed && from.GetTextureCount(aiTextureType_DIFFUSE) == 0)
        return m_builder.addMaterial(plainMaterial(m_builder.baseName()), {});

    Material material =
        plainMaterial(name.isEmpty() ? m_builder.baseName() : name, color(AI_MATKEY_COLOR_DIFFUSE, Vec3(0.8)));
    material.emission = color(AI_MATKEY_COLOR_EMISSIVE, Vec3(0));
    material.shininess = number(AI_MATKEY_SHININESS, 0);
    // With a lower exponent, the highlight would wash over the whole surface.
    constexpr double minShininess = 2;
    if (material.shininess >= minShininess)
        material.specular =
            color(AI_MATKEY_COLOR_SPECULAR, Vec3(0)) * std::min(number(AI_MATKEY_SHININESS_STRENGTH, 1), 1.0);
    material.opacity = number(AI_MATKEY_OPACITY, 1);
    if (material.opacity <= 0) {
        m_builder.warn(Text::tr("“%1” would be invisible, so it is taken as opaque").arg(material.name));
        material.opacity = 1;
    }
    std::vector<MapUse> maps = mapsOf(from);
    for (const MapUse& use : maps)
        makeWayForMap(material, use.slot);
    return m_builder.addMaterial(std::move(material), std::move(maps));
}

} // namespace diorama
