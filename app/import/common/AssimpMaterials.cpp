#include "app/import/common/AssimpMaterials.h"

#include "core/io/text/Encoding.h"

namespace diorama {

namespace {

/// Every type of texture that this version of Assimp has, with the diffuse one first.
std::vector<aiTextureType> allTextureTypes() {
    std::vector<aiTextureType> types;
    for (int number = aiTextureType_DIFFUSE; number <= AI_TEXTURE_TYPE_MAX; ++number)
        types.push_back(aiTextureType(number));
    return types;
}

std::optional<MapSlot> slotForTextureType(aiTextureType type) {
    switch (type) {
    case aiTextureType_DIFFUSE: return MapSlot::Diffuse;
    case aiTextureType_SPECULAR: return MapSlot::Specular;
    case aiTextureType_EMISSIVE: return MapSlot::Emission;
    case aiTextureType_OPACITY: return MapSlot::Opacity;
    case aiTextureType_NORMALS: return MapSlot::Normal;
    case aiTextureType_HEIGHT: return MapSlot::Bump;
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

void placeTexture(Texture& texture, const aiUVTransform& placement, UvConvention convention) {
    const Vec2 offset(placement.mTranslation.x, placement.mTranslation.y);
    texture.uvScale = {placement.mScaling.x, placement.mScaling.y};
    if (convention == UvConvention::DegreesAboutCorner) {
        texture.uvRotation = placement.mRotation;
        texture.uvOffset = offset;
        return;
    }
    const Vec2 centre(0.5);
    // Adding zero turns a negative zero into a positive one.
    texture.uvRotation = toDigits(glm::degrees(double(placement.mRotation)), 6) + 0.0;
    texture.uvOffset = centre + Vec2(uvMatrixOf(texture) * Vec3(offset - centre, 0));
}

/// For Collada's `<constant>`, whose one colour and one image are given as the emission.
void makeUnlit(MaterialRecipe& recipe) {
    Material& material = recipe.material;
    material.shading = Shading::Unlit;
    // Some exporters give a diffuse colour there instead, although the schema has none.
    if (material.emission == Vec3(0) || recipe.find(MapSlot::Diffuse))
        return;
    material.diffuse = std::exchange(material.emission, Vec3(0));
    for (MapUse& use : recipe.maps)
        if (use.slot == MapSlot::Emission)
            use.slot = MapSlot::Diffuse;
}

} // namespace

AssimpMaterials::AssimpMaterials(const aiScene& source, ModelBuilder& builder, UvConvention convention,
                                 std::map<QString, QByteArray> embedded)
    : m_source(source), m_builder(builder), m_convention(convention), m_embedded(std::move(embedded)),
      m_materials(source.mNumMaterials) {
    for (const auto& [name, bytes] : m_embedded)
        builder.expectImage(bytes);
    for (const aiMaterial* material : std::span(source.mMaterials, source.mNumMaterials)) {
        for (const aiTextureType type : allTextureTypes()) {
            aiString file;
            if (material->GetTexture(type, 0, &file) == AI_SUCCESS && !m_embedded.contains(decodeText(file.C_Str())))
                builder.expectImageFile({decodeText(file.C_Str())});
        }
    }
}

std::vector<MeshPiece> AssimpMaterials::piecesOf(std::span<const unsigned> meshes) {
    std::vector<MeshPiece> pieces;
    for (const unsigned index : meshes) {
        const aiMesh* mesh = m_source.mMeshes[index];
        std::optional<Converted>& converted = m_materials.at(mesh->mMaterialIndex);
        if (!converted)
            converted = convert(*m_source.mMaterials[mesh->mMaterialIndex]);
        pieces.push_back({mesh, &converted->recipe, converted->uvChannel.value_or(0)});
    }
    return pieces;
}

void AssimpMaterials::addMap(Converted& converted, const aiMaterial& from, aiTextureType type) {
    aiString file;
    unsigned uvChannel = 0;
    aiTextureMapMode wraps[3] = {};
    if (from.GetTexture(type, 0, &file, nullptr, &uvChannel, nullptr, nullptr, wraps) != AI_SUCCESS || file.length == 0)
        return;
    const std::optional<MapSlot> slot = slotForTextureType(type);
    if (!slot || from.GetTextureCount(type) > 1)
        warnOfUnusableTexture(m_builder);
    if (!slot)
        return;
    if (!converted.uvChannel)
        converted.uvChannel = uvChannel;
    if (converted.uvChannel != uvChannel)
        warnOfMixedUvSets(m_builder, converted.recipe.material.name);

    const QString written = decodeText(file.C_Str());
    const auto embedded = m_embedded.find(written);
    Texture texture = embedded == m_embedded.end() ? m_builder.textureFromFile({written}, m_builder.fileName())
                                                   : m_builder.textureFromBytes(embedded->second, written);
    texture.wrapS = wrapForMapMode(wraps[0]);
    texture.wrapT = wrapForMapMode(wraps[1]);
    if (aiUVTransform placement; from.Get(AI_MATKEY_UVTRANSFORM(type, 0), placement) == AI_SUCCESS)
        placeTexture(texture, placement, m_convention);
    converted.recipe.maps.push_back({*slot, texture});
}

AssimpMaterials::Converted AssimpMaterials::convert(const aiMaterial& from) {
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
    const bool isUnnamed = name.isEmpty() || name == AI_DEFAULT_MATERIAL_NAME || name == "%%%DEFAULT";
    if (isUnnamed && from.GetTextureCount(aiTextureType_DIFFUSE) == 0)
        return {{plainMaterial(m_builder.baseName())}};

    Converted converted{
        {plainMaterial(name.isEmpty() ? m_builder.baseName() : name, color(AI_MATKEY_COLOR_DIFFUSE, Vec3(0.8)))}};
    MaterialRecipe& recipe = converted.recipe;
    recipe.material.emission = color(AI_MATKEY_COLOR_EMISSIVE, Vec3(0));
    recipe.material.opacity = number(AI_MATKEY_OPACITY, 1);
    for (const aiTextureType type : allTextureTypes())
        addMap(converted, from, type);

    int model = aiShadingMode_Phong;
    from.Get(AI_MATKEY_SHADING_MODEL, model);
    // Assimp calls Lambert's model Gouraud's, and gives it a highlight that the file does not have.
    const bool isMatt = model == aiShadingMode_Gouraud || model == aiShadingMode_NoShading;
    const double strength = std::min(number(AI_MATKEY_SHININESS_STRENGTH, 1), 1.0);
    if (!isMatt)
        recipe.setHighlight(color(AI_MATKEY_COLOR_SPECULAR, Vec3(0)) * strength, number(AI_MATKEY_SHININESS, 0));
    if (model == aiShadingMode_NoShading)
        makeUnlit(recipe);
    recipe.settle(m_builder);
    return converted;
}

} // namespace diorama
