#include "core/io/gltf/GltfMaterialReader.h"

#include "core/Error.h"
#include "core/platform/Files.h"

#include <QUrl>

namespace diorama::gltf {
namespace {

Texture imageOf(Data& data, ModelBuilder& builder, const QJsonValue& index) {
    const QJsonObject image = data.item("images", index);
    const QString uri = image["uri"].toString(), given = image["name"].toString();
    const QString name = given.isEmpty() ? QString("Image %1").arg(index.toInt() + 1) : given;
    if (uri.isEmpty())
        return builder.textureFromBytes(copyOf(data.bufferView(image["bufferView"])), name);
    if (const auto embedded = embeddedBytes(uri))
        return builder.textureFromBytes(*embedded, name);
    return builder.textureFromFile({QUrl::fromPercentEncoding(uri.toUtf8()), uri}, builder.fileName());
}

Texture textureOf(Data& data, ModelBuilder& builder, const QJsonValue& use) {
    const QJsonObject source = data.item("textures", use["index"]);
    Texture texture =
        imageOf(data, builder,
                source.contains("source") ? source["source"] : source["extensions"]["EXT_texture_webp"]["source"]);
    const QJsonObject sampler = source.contains("sampler") ? data.item("samplers", source["sampler"]) : QJsonObject();
    const auto wrap = [](const QJsonValue& mode) {
        return mode == 33071 ? Wrap::Clamp : (mode == 33648 ? Wrap::Mirror : Wrap::Repeat);
    };
    texture.wrapS = wrap(sampler["wrapS"]);
    texture.wrapT = wrap(sampler["wrapT"]);
    texture.filter = sampler["magFilter"] == 9728 ? Filter::Nearest : Filter::Linear;
    texture.mipmaps = sampler["minFilter"] != 9728 && sampler["minFilter"] != 9729;

    // glTF's V runs down the image, and ours up.
    const QJsonValue placement = use["extensions"]["KHR_texture_transform"];
    const Vec2 offset(numbersOr(placement["offset"], Vec4(0)));
    const double angle = placement["rotation"].toDouble();
    texture.uvScale = numbersOr(placement["scale"], Vec4(1));
    texture.uvRotation = glm::degrees(angle);
    texture.uvOffset = {offset.x + std::sin(angle) * texture.uvScale.y,
                        1 - offset.y - std::cos(angle) * texture.uvScale.y};
    return texture;
}

} // namespace

void expectImages(Data& data, ModelBuilder& builder) {
    for (const QJsonValue image : data.json()["images"].toArray()) {
        const QString uri = image["uri"].toString();
        try {
            if (const auto bytes = uri.isEmpty() ? copyOf(data.bufferView(image["bufferView"])) : embeddedBytes(uri))
                builder.expectImage(*bytes);
            else
                builder.expectImageFile({QUrl::fromPercentEncoding(uri.toUtf8()), uri});
        } catch (const Error&) {
            // It is reported if a material uses it.
        }
    }
}

ImportedMaterial importMaterial(Data& data, ModelBuilder& builder, const QJsonValue& index) {
    const QJsonValue json = index.isUndefined() ? QJsonObject() : data.item("materials", index);
    const QJsonValue extensions = json["extensions"], pbr = json["pbrMetallicRoughness"],
                     glossy = extensions["KHR_materials_pbrSpecularGlossiness"];
    const Vec4 base = numbersOr(glossy.isObject() ? glossy["diffuseFactor"] : pbr["baseColorFactor"], Vec4(1));
    Material material = plainMaterial(
        json["name"].toString(index.isUndefined() ? builder.baseName() : QString("Material %1").arg(index.toInt() + 1)),
        base);
    material.shading = extensions["KHR_materials_unlit"].isObject() ? Shading::Unlit : Shading::Pbr;
    material.metallic = glossy.isObject() ? 0 : pbr["metallicFactor"].toDouble(1);
    material.roughness =
        glossy.isObject() ? 1 - glossy["glossinessFactor"].toDouble(1) : pbr["roughnessFactor"].toDouble(1);
    material.emission = numbersOr(json["emissiveFactor"], Vec4(0)) *
                        extensions["KHR_materials_emissive_strength"]["emissiveStrength"].toDouble(1);
    const QJsonValue gloss = extensions["KHR_materials_specular"], sheen = extensions["KHR_materials_sheen"];
    material.glossTint = numbersOr(gloss["specularColorFactor"], Vec4(1)) * gloss["specularFactor"].toDouble(1);
    material.sheen = numbersOr(sheen["sheenColorFactor"], Vec4(0));
    material.sheenRoughness = sheen["sheenRoughnessFactor"].toDouble(sheen.isObject() ? 0 : material.sheenRoughness);
    for (const QJsonValue& extension : {gloss, sheen, glossy})
        for (const QString& key : extension.toObject().keys())
            if (key.endsWith("Texture") && key != "diffuseTexture")
                builder.warn(Text::tr("there is no slot for a %1, so it is left out").arg(key));
    material.bumpStrength = json["normalTexture"]["scale"].toDouble(1);
    material.cull = json["doubleSided"].toBool() ? Cull::None : Cull::Back;

    const QString mode = json["alphaMode"].toString("OPAQUE");
    material.alphaCutoff = mode == "MASK" ? json["alphaCutoff"].toDouble(0.5) : 0;
    material.textureAlpha = mode == "BLEND" || material.alphaCutoff > 0;
    material.opacity = material.textureAlpha ? base.a : 1;
    // Plain transparency stands in for transmission, which the file's list of extensions is warned about.
    material.opacity *= 1 - 0.7 * extensions["KHR_materials_transmission"]["transmissionFactor"].toDouble();

    const std::pair<MapSlot, QJsonValue> uses[] = {
        {MapSlot::Diffuse, glossy.isObject() ? glossy["diffuseTexture"] : pbr["baseColorTexture"]},
        {MapSlot::Normal, json["normalTexture"]},
        {MapSlot::Roughness, pbr["metallicRoughnessTexture"]},
        {MapSlot::Metallic, pbr["metallicRoughnessTexture"]},
        {MapSlot::Emission, json["emissiveTexture"]},
        {MapSlot::Occlusion, json["occlusionTexture"]}};
    std::vector<MapUse> maps;
    std::optional<int> uvSet;
    for (const auto& [slot, use] : uses) {
        if (!use.isObject())
            continue;
        const int set = use["extensions"]["KHR_texture_transform"]["texCoord"].toInt(use["texCoord"].toInt());
        uvSet = uvSet.value_or(set);
        if (set == uvSet)
            maps.push_back({slot, textureOf(data, builder, use)});
        else
            builder.warn(
                Text::tr("a mesh has one set of UVs here, so the %1 map of “%2”, which uses another, is left out")
                    .arg(mapSlotKeys[size_t(slot)], material.name));
    }
    return {builder.addMaterial(std::move(material), std::move(maps)), uvSet.value_or(0)};
}

} // namespace diorama::gltf
