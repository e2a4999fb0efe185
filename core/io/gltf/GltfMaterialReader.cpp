#include "core/io/gltf/GltfMaterialReader.h"

#include "core/Error.h"
#include "core/platform/Files.h"

#include <QUrl>

namespace diorama::gltf {
namespace {

/// A URI should be percent-encoded, but some exporters write the file's name as it is.
QStringList fileNamesForUri(const QString& uri) {
    return {QUrl::fromPercentEncoding(uri.toUtf8()), uri};
}

/// The bytes of an image that is inside the glTF file or its buffers, and nothing for one in a file of its own.
std::optional<QByteArray> embeddedImage(Data& data, const json::Item& image) {
    const QString uri = image["uri"].toString();
    if (uri.isEmpty())
        return copyOf(data.bufferView(indexIn(image["bufferView"])));
    return embeddedBytes(uri);
}

Texture imageOf(Data& data, ModelBuilder& builder, int index) {
    const json::Item image = data.item("images", index);
    const std::optional<QByteArray> bytes = embeddedImage(data, image);
    if (!bytes)
        return builder.textureFromFile(fileNamesForUri(image["uri"].toString()), builder.fileName());
    const QString name = image["name"].toString();
    return builder.textureFromBytes(*bytes, name.isEmpty() ? QString("Image %1").arg(index + 1) : name);
}

Wrap wrapFrom(const json::Item& mode) {
    switch (WrapMode(mode.toInt())) {
    case WrapMode::ClampToEdge: return Wrap::Clamp;
    case WrapMode::MirroredRepeat: return Wrap::Mirror;
    default: return Wrap::Repeat;
    }
}

/// `sampler` may be missing, which gives glTF's defaults.
void applySampler(Texture& texture, const json::Item& sampler) {
    texture.wrapS = wrapFrom(sampler["wrapS"]);
    texture.wrapT = wrapFrom(sampler["wrapT"]);
    const auto enlarging = FilterMode(sampler["magFilter"].toInt());
    const auto reducing = FilterMode(sampler["minFilter"].toInt());
    texture.filter = enlarging == FilterMode::Nearest ? Filter::Nearest : Filter::Linear;
    texture.mipmaps = reducing != FilterMode::Nearest && reducing != FilterMode::Linear;
}

/// Converts KHR_texture_transform. glTF's V runs down the image and ours runs up, so its origin is another corner.
void applyTextureTransform(Texture& texture, const json::Item& transform) {
    const Vec2 offset(numbersOr(transform["offset"], Vec4(0)));
    const double angle = transform["rotation"].toDouble();
    texture.uvScale = numbersOr(transform["scale"], Vec4(1));
    texture.uvRotation = glm::degrees(angle);
    texture.uvOffset = {offset.x + std::sin(angle) * texture.uvScale.y,
                        1 - offset.y - std::cos(angle) * texture.uvScale.y};
}

/// `use` is a material's reference to a texture, which the specification calls a textureInfo.
Texture textureOf(Data& data, ModelBuilder& builder, const json::Item& use) {
    const json::Item source = data.item("textures", indexIn(use["index"]));
    const json::Item image =
        source.has("source") ? source["source"] : source["extensions"]["EXT_texture_webp"]["source"];
    Texture texture = imageOf(data, builder, indexIn(image));
    applySampler(texture, source.has("sampler") ? data.item("samplers", indexIn(source["sampler"])) : json::Item());
    applyTextureTransform(texture, use["extensions"]["KHR_texture_transform"]);
    return texture;
}

/// Converts one material. The older specular and glossiness model is approximated by metal and roughness.
class MaterialReader {
public:
    /// `json` may be missing, which gives glTF's default material.
    MaterialReader(Data& data, ModelBuilder& builder, const json::Item& json)
        : m_data(data), m_builder(builder), m_json(json), m_extensions(json["extensions"]),
          m_metalRough(json["pbrMetallicRoughness"]),
          m_specularGloss(m_extensions["KHR_materials_pbrSpecularGlossiness"]) {}

    ImportedMaterial read(const QString& fallbackName) {
        const Vec4 baseColor =
            numbersOr(usesGlossiness() ? m_specularGloss["diffuseFactor"] : m_metalRough["baseColorFactor"], Vec4(1));
        m_material = plainMaterial(m_json["name"].toString(fallbackName), baseColor);
        readSurface();
        readSpecularAndSheen();
        readTransparency(baseColor.a);
        readMaps();
        return {m_builder.addMaterial(std::move(m_material), std::move(m_maps)), m_uvSet.value_or(0)};
    }

private:
    bool usesGlossiness() const { return m_specularGloss.is(json::Kind::Object); }

    void readSurface() {
        m_material.shading = m_extensions["KHR_materials_unlit"].is(json::Kind::Object) ? Shading::Unlit : Shading::Pbr;
        if (usesGlossiness()) {
            m_material.metallic = 0;
            m_material.roughness = 1 - m_specularGloss["glossinessFactor"].toDouble(1);
        } else {
            m_material.metallic = m_metalRough["metallicFactor"].toDouble(1);
            m_material.roughness = m_metalRough["roughnessFactor"].toDouble(1);
        }
        m_material.emission = numbersOr(m_json["emissiveFactor"], Vec4(0)) *
                              m_extensions["KHR_materials_emissive_strength"]["emissiveStrength"].toDouble(1);
        m_material.bumpStrength = m_json["normalTexture"]["scale"].toDouble(1);
        m_material.cull = m_json["doubleSided"].toBool() ? Cull::None : Cull::Back;
    }

    void readSpecularAndSheen() {
        const json::Item specular = m_extensions["KHR_materials_specular"];
        m_material.glossTint =
            numbersOr(specular["specularColorFactor"], Vec4(1)) * specular["specularFactor"].toDouble(1);
        const json::Item sheen = m_extensions["KHR_materials_sheen"];
        m_material.sheen = numbersOr(sheen["sheenColorFactor"], Vec4(0));
        if (sheen.is(json::Kind::Object))
            m_material.sheenRoughness = sheen["sheenRoughnessFactor"].toDouble(0);

        for (const json::Item& extension : {specular, sheen, m_specularGloss})
            for (const json::Member& member : extension.members())
                if (member.key.ends_with("Texture") && member.key != "diffuseTexture")
                    m_builder.warn(Text::tr("there is no slot for a %1, so it is left out").arg(member.keyText()));
    }

    void readTransparency(double alpha) {
        const QString mode = m_json["alphaMode"].toString("OPAQUE");
        m_material.alphaCutoff = mode == "MASK" ? m_json["alphaCutoff"].toDouble(0.5) : 0;
        m_material.textureAlpha = mode == "BLEND" || m_material.alphaCutoff > 0;
        m_material.opacity = m_material.textureAlpha ? alpha : 1;
        // Transmission is not supported, and the importer has warned of that. Plain transparency stands in for it, and
        // leaves clear glass opaque enough to be seen.
        constexpr double transparencyOfGlass = 0.7;
        const double transmission = m_extensions["KHR_materials_transmission"]["transmissionFactor"].toDouble();
        m_material.opacity *= 1 - transparencyOfGlass * transmission;
    }

    void readMaps() {
        readMap(MapSlot::Diffuse,
                usesGlossiness() ? m_specularGloss["diffuseTexture"] : m_metalRough["baseColorTexture"]);
        readMap(MapSlot::Normal, m_json["normalTexture"]);
        readMap(MapSlot::Roughness, m_metalRough["metallicRoughnessTexture"]);
        readMap(MapSlot::Metallic, m_metalRough["metallicRoughnessTexture"]);
        readMap(MapSlot::Emission, m_json["emissiveTexture"]);
        readMap(MapSlot::Occlusion, m_json["occlusionTexture"]);
    }

    /// A mesh has only one set of UVs, so the first map decides which that is.
    void readMap(MapSlot slot, const json::Item& use) {
        if (!use.is(json::Kind::Object))
            return;
        const int uvSet = use["extensions"]["KHR_texture_transform"]["texCoord"].toInt(use["texCoord"].toInt());
        if (!m_uvSet)
            m_uvSet = uvSet;
        if (uvSet == m_uvSet)
            m_maps.push_back({slot, textureOf(m_data, m_builder, use)});
        else
            m_builder.warn(
                Text::tr("a mesh has one set of UVs here, so the %1 map of “%2”, which uses another, is left out")
                    .arg(mapSlotKeys[size_t(slot)], m_material.name));
    }

    Data& m_data;
    ModelBuilder& m_builder;
    json::Item m_json;
    json::Item m_extensions;
    json::Item m_metalRough;
    json::Item m_specularGloss;
    Material m_material;
    std::vector<MapUse> m_maps;
    std::optional<int> m_uvSet;
};

} // namespace

void expectImages(Data& data, ModelBuilder& builder) {
    for (const json::Item& image : data.list("images")) {
        try {
            if (const std::optional<QByteArray> bytes = embeddedImage(data, image))
                builder.expectImage(*bytes);
            else
                builder.expectImageFile(fileNamesForUri(image["uri"].toString()));
        } catch (const Error&) {
            // The same error comes again if a material uses the image, and otherwise it does not matter.
        }
    }
}

ImportedMaterial importMaterial(Data& data, ModelBuilder& builder, const json::Item& index) {
    if (!index.exists())
        return MaterialReader(data, builder, {}).read(builder.baseName());
    const json::Item material = data.item("materials", indexIn(index));
    return MaterialReader(data, builder, material).read(QString("Material %1").arg(indexIn(index) + 1));
}

} // namespace diorama::gltf
