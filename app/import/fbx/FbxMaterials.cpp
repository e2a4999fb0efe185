#include "app/import/fbx/FbxMaterials.h"

#include "app/import/fbx/FbxShaders.h"
#include "core/io/text/Encoding.h"

namespace diorama {

namespace {

/// The paths that a Texture or Video object gives for its image, the relative one first. Either may be lacking.
QStringList writtenPathsOf(const FbxObject& object) {
    std::vector<const FbxObject*> holders = object.parts("Video");
    holders.insert(holders.begin(), &object);
    QStringList paths;
    for (const FbxObject* holder : holders)
        for (const char* key : {"RelativeFilename", "FileName", "Filename"})
            paths.append(decodeText(holder->record->child(key).value().bytes));
    paths.removeAll(QString());
    paths.removeDuplicates();
    return paths;
}

bool isFbxTexture(const FbxObject& object) {
    return object.type == "Texture" || object.type == "LayeredTexture";
}

/// The textures that name an image, at or below `top`. It may be a stack of layers, or a node such as the Normal Bump
/// of 3ds Max that only passes on another texture.
std::vector<const FbxObject*> imageTexturesBelow(const FbxObject& top) {
    constexpr size_t maxSearched = 64;
    std::vector<const FbxObject*> searched{&top};
    std::vector<const FbxObject*> found;
    for (size_t i = 0; i < searched.size() && i < maxSearched; ++i) {
        const FbxObject* texture = searched[i];
        if (!writtenPathsOf(*texture).isEmpty()) {
            found.push_back(texture);
            continue;
        }
        for (const FbxObject::Link& link : texture->links)
            if (isFbxTexture(*link.source))
                searched.push_back(link.source);
    }
    return found;
}

void placeFbxTexture(Texture& texture, const FbxObject& source) {
    const auto pair = [&](std::string_view name, double fallback) {
        const FbxRecord& record = source.record->child(name);
        return Vec3(record.value(0).number().value_or(fallback), record.value(1).number().value_or(fallback), 0);
    };
    const FbxProperties& properties = source.properties;
    texture.uvScale = properties.hasOwn("Scaling") ? properties.vector("Scaling", Vec3(1)) : pair("ModelUVScaling", 1);
    texture.uvOffset =
        properties.hasOwn("Translation") ? properties.vector("Translation", Vec3(0)) : pair("ModelUVTranslation", 0);
    texture.uvRotation = properties.vector("Rotation", Vec3(0)).z;
    // Some exporters write zeros for a scale that was never set.
    if (texture.uvScale == Vec2(0))
        texture.uvScale = Vec2(1);
    texture.wrapS = properties.number("WrapModeU", 0) == 0 ? Wrap::Repeat : Wrap::Clamp;
    texture.wrapT = properties.number("WrapModeV", 0) == 0 ? Wrap::Repeat : Wrap::Clamp;
}

/// Whether a material is like the pale grey one that programs give to a mesh that is coloured by its vertices.
bool leavesColorToVertices(const MaterialRecipe& recipe) {
    constexpr double darkestDefault = 0.35;
    const Vec3& color = recipe.material.diffuse;
    const double least = -largest(-color);
    return !recipe.find(MapSlot::Diffuse) && least >= darkestDefault && largest(color) - least < 0.01;
}

} // namespace

FbxMaterials::FbxMaterials(const FbxDocument& document, ModelBuilder& builder)
    : m_builder(builder), m_blenderVersion(document.blenderVersion()) {
    for (const FbxObject* video : document.objectsOfType("Video")) {
        QByteArray bytes = video->record->child("Content").embeddedFile();
        if (bytes.isEmpty())
            continue;
        const QByteArray& image = m_images[video] = std::move(bytes);
        for (const QString& path : writtenPathsOf(*video))
            m_imagesByPath.emplace(path, &image);
    }
    for (const FbxObject* texture : document.objectsOfType("Texture")) {
        if (const QByteArray* image = embeddedImageOf(*texture))
            builder.expectImage(*image);
        else
            builder.expectImageFile(writtenPathsOf(*texture));
    }
    m_materials.emplace(nullptr, FbxMaterial{{plainMaterial(builder.baseName())}});
}

const FbxMaterial& FbxMaterials::materialFor(const FbxObject* source) {
    if (!m_materials.contains(source))
        m_materials.emplace(source, convert(*source));
    return m_materials.at(source);
}

const QByteArray* FbxMaterials::embeddedImageOf(const FbxObject& texture) const {
    for (const FbxObject* video : texture.parts("Video"))
        if (const auto found = m_images.find(video); found != m_images.end())
            return &found->second;
    for (const QString& path : writtenPathsOf(texture))
        if (const auto found = m_imagesByPath.find(path); found != m_imagesByPath.end())
            return found->second;
    return nullptr;
}

FbxMaterial FbxMaterials::convert(const FbxObject& source) {
    FbxMaterial result{fbxColorsOf(source, m_blenderVersion)};
    Material& material = result.recipe.material;
    if (material.name.isEmpty())
        material.name = m_builder.baseName();

    std::multimap<MapSlot, const FbxObject*> textures;
    for (const FbxObject::Link& link : source.links) {
        if (!isFbxTexture(*link.source) || !isFbxMapInUse(source, link.property))
            continue;
        const std::optional<MapSlot> slot = fbxSlotOf(source, link.property, m_blenderVersion);
        if (slot)
            textures.emplace(*slot, link.source);
        else if (link.source != source.linkedTo("DiffuseColor"))
            warnOfUnusableTexture(m_builder);
    }
    // The diffuse map comes first, and so chooses the set of UVs.
    for (const auto& [slot, texture] : textures)
        if (!result.recipe.find(slot))
            addMap(result, slot, *texture);
    result.recipe.settle(m_builder);
    material.vertexColors = leavesColorToVertices(result.recipe);
    return result;
}

void FbxMaterials::addMap(FbxMaterial& material, MapSlot slot, const FbxObject& connected) {
    const std::vector<const FbxObject*> layers = imageTexturesBelow(connected);
    if (layers.size() > 1)
        warnOfUnusableTexture(m_builder);
    if (layers.empty()) {
        m_builder.warn(Text::tr("the texture “%1” names no image, and is left out; if it is procedural, bake it into "
                                "an image before exporting")
                           .arg(connected.name));
        return;
    }
    const FbxObject& source = *layers.front();
    std::string_view uvSet = source.properties.text("UVSet");
    if (uvSet == "default")
        uvSet = {};
    if (material.recipe.maps.empty())
        material.uvSet = uvSet;
    else if (!uvSet.empty() && !material.uvSet.empty() && uvSet != material.uvSet)
        warnOfMixedUvSets(m_builder, material.recipe.material.name);

    const QStringList paths = writtenPathsOf(source);
    const QByteArray* embedded = embeddedImageOf(source);
    Texture texture = embedded ? m_builder.textureFromBytes(*embedded, nameInWrittenPath(paths.front()))
                               : m_builder.textureFromFile(paths, m_builder.fileName());
    placeFbxTexture(texture, source);
    material.recipe.maps.push_back({slot, texture});
}

} // namespace diorama
