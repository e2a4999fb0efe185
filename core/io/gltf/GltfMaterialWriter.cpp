#include "core/io/gltf/GltfMaterialWriter.h"

#include "core/io/assets/Images.h"
#include "core/shading/MaterialConversion.h"

namespace diorama::gltf {
namespace {

// The places of the channels within a pixel of the format RGBA8888.
constexpr int greenByte = 1;
constexpr int blueByte = 2;
constexpr int alphaByte = 3;
constexpr int bytesInRgbaPixel = 4;

/// Returns the image of `base`, with one channel replaced by a channel of `other`, at the larger of their sizes.
/// A null texture counts as white.
QImage withChannel(const Texture* base, int channel, const Texture* other, int otherChannel) {
    const auto sizeOf = [](const Texture* texture) { return texture ? texture->image->pixels.size() : QSize(1, 1); };
    const QSize size = sizeOf(base).expandedTo(sizeOf(other));
    const auto pixelsOf = [&](const Texture* texture) {
        if (texture)
            return texture->image->pixels.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                .convertToFormat(QImage::Format_RGBA8888);
        QImage white(size, QImage::Format_RGBA8888);
        white.fill(Qt::white);
        return white;
    };
    QImage result = pixelsOf(base);
    const QImage source = pixelsOf(other);
    uchar* bytes = result.bits();
    for (qsizetype pixel = 0; pixel < result.sizeInBytes(); pixel += bytesInRgbaPixel)
        bytes[pixel + channel] = source.constBits()[pixel + otherChannel];
    return result;
}

WrapMode wrapModeOf(Wrap wrap) {
    switch (wrap) {
    case Wrap::Clamp: return WrapMode::ClampToEdge;
    case Wrap::Mirror: return WrapMode::MirroredRepeat;
    case Wrap::Repeat: break;
    }
    return WrapMode::Repeat;
}

QJsonObject samplerOfTexture(const Texture& texture) {
    const bool isLinear = texture.filter == Filter::Linear;
    const FilterMode plain = isLinear ? FilterMode::Linear : FilterMode::Nearest;
    const FilterMode mipmapped = isLinear ? FilterMode::LinearMipmapLinear : FilterMode::NearestMipmapNearest;
    return {{"wrapS", int(wrapModeOf(texture.wrapS))},
            {"wrapT", int(wrapModeOf(texture.wrapT))},
            {"magFilter", int(plain)},
            {"minFilter", int(texture.mipmaps ? mipmapped : plain)}};
}

/// Splits a matrix of UVs into the parts of KHR_texture_transform. glTF's V runs down the image and ours runs up, so
/// its origin is another corner.
QJsonObject textureTransformOf(const Mat3& matrix) {
    const double angle = std::atan2(matrix[0].y, matrix[0].x);
    const Vec2 scale(glm::length(matrix[0]), matrix[1].y * std::cos(angle) - matrix[1].x * std::sin(angle));
    const Vec2 offset(matrix[2].x - std::sin(angle) * scale.y, 1 - matrix[2].y - std::cos(angle) * scale.y);
    return {{"offset", listOf(offset)}, {"rotation", angle}, {"scale", listOf(scale)}};
}

} // namespace

int MaterialWriter::indexOf(MaterialId id, const Geometry& geometry) {
    const MeshData& mesh = geometry.data();
    const Material& material = m_job.scene.material(id);
    const bool isTextured = std::ranges::any_of(material.maps, [](TextureId map) { return bool(map); });
    const Variant variant{.id = id,
                          .allowsTextures = !isTextured || !mesh.uvs.empty(),
                          .isWhitened =
                              material.vertexColors && !mesh.colors.empty() && material.shading != Shading::Pbr,
                          .usesVertexAlpha = material.usesVertexAlpha(geometry)};
    const auto [entry, isNew] = m_materials.try_emplace(variant);
    if (isNew)
        entry->second = m_file.add("materials", describe(material, variant));
    return entry->second;
}

QJsonObject MaterialWriter::describe(const Material& material, const Variant& variant) {
    m_job.noteLostSettings(material);
    if (material.shading != Shading::Pbr && material.shading != Shading::Unlit)
        m_job.noteLoss(Text::tr("classic materials become the nearest metal/roughness ones"));
    if (usableMap(material, variant, MapSlot::Bump) || usableMap(material, variant, MapSlot::Specular))
        m_job.noteLoss(Text::tr("it cannot hold bump or specular maps"));

    QJsonObject json{{"name", material.name}, {"doubleSided", material.cull != Cull::Back}};
    json["pbrMetallicRoughness"] = describeMetalRoughness(material, variant);
    addOtherMaps(json, material, variant);
    addEmissionAndExtensions(json, material);
    addAlphaMode(json, material, variant);
    return json;
}

QJsonObject MaterialWriter::describeMetalRoughness(const Material& material, const Variant& variant) {
    const bool isPbr = material.shading == Shading::Pbr;
    const Vec3 baseColor = variant.isWhitened ? Vec3(1) : glm::min(linear(material.diffuse), 1.0);
    QJsonObject json{{"baseColorFactor", listOf(Vec4(baseColor, material.opacity))},
                     {"metallicFactor", isPbr ? material.metallic : 0},
                     {"roughnessFactor", isPbr ? material.roughness : roughnessOfClassic(material)}};

    // glTF keeps opacity in the alpha of the colour's image.
    const Texture* color = usableMap(material, variant, MapSlot::Diffuse);
    const Texture* opacity = usableMap(material, variant, MapSlot::Opacity);
    if (opacity) {
        const QImage joined = withChannel(color, alphaByte, opacity, opacity->image->hasAlpha ? alphaByte : greenByte);
        json["baseColorTexture"] = textureUse(material, color ? *color : *opacity, joined);
    } else if (color) {
        json["baseColorTexture"] = textureUse(material, *color);
    }

    // It keeps roughness in the green and metal in the blue of one image.
    const Texture* rough = usableMap(material, variant, MapSlot::Roughness);
    const Texture* metal = usableMap(material, variant, MapSlot::Metallic);
    if (isPbr && (rough || metal)) {
        const bool shareOneImage = rough && metal && rough->image == metal->image;
        const QImage joined = shareOneImage ? QImage() : withChannel(rough, blueByte, metal, blueByte);
        json["metallicRoughnessTexture"] = textureUse(material, rough ? *rough : *metal, joined);
    }
    return json;
}

void MaterialWriter::addOtherMaps(QJsonObject& json, const Material& material, const Variant& variant) {
    if (const Texture* normal = usableMap(material, variant, MapSlot::Normal)) {
        QJsonObject use = textureUse(material, *normal);
        use["scale"] = material.bumpStrength;
        json["normalTexture"] = use;
    }
    if (const Texture* occlusion = usableMap(material, variant, MapSlot::Occlusion))
        json["occlusionTexture"] = textureUse(material, *occlusion);
    if (const Texture* emission = usableMap(material, variant, MapSlot::Emission))
        json["emissiveTexture"] = textureUse(material, *emission);
}

void MaterialWriter::addEmissionAndExtensions(QJsonObject& json, const Material& material) {
    // The factor may be at most 1, and an extension gives the rest.
    const double strength = std::max(largest(linear(material.emission)), 1.0);
    json["emissiveFactor"] = listOf(linear(material.emission) / strength);

    QJsonObject extensions;
    const bool isPbr = material.shading == Shading::Pbr;
    if (material.shading == Shading::Unlit)
        extensions["KHR_materials_unlit"] = QJsonObject();
    else if (strength > 1)
        extensions["KHR_materials_emissive_strength"] = QJsonObject{{"emissiveStrength", strength}};
    if (isPbr && material.glossTint != Vec3(1))
        extensions["KHR_materials_specular"] = QJsonObject{{"specularColorFactor", listOf(material.glossTint)}};
    if (isPbr && material.sheen != Vec3(0))
        extensions["KHR_materials_sheen"] = QJsonObject{{"sheenColorFactor", listOf(glm::min(material.sheen, 1.0))},
                                                        {"sheenRoughnessFactor", material.sheenRoughness}};
    for (const QString& name : extensions.keys())
        m_file.useExtension(name);
    if (!extensions.isEmpty())
        json["extensions"] = extensions;
}

void MaterialWriter::addAlphaMode(QJsonObject& json, const Material& material, const Variant& variant) {
    if (material.alphaCutoff > 0) {
        json["alphaMode"] = "MASK";
        json["alphaCutoff"] = material.alphaCutoff;
        return;
    }
    const Texture* color = usableMap(material, variant, MapSlot::Diffuse);
    const bool usesImageAlpha = material.textureAlpha && color && color->image->hasAlpha;
    if (material.opacity < 1 || usesImageAlpha || variant.usesVertexAlpha ||
        usableMap(material, variant, MapSlot::Opacity))
        json["alphaMode"] = "BLEND";
}

const Texture* MaterialWriter::usableMap(const Material& material, const Variant& variant, MapSlot slot) {
    const Texture* texture = m_job.scene.textures.find(material.map(slot));
    if (!texture || (texture->image && variant.allowsTextures))
        return texture;
    m_job.noteLoss(Text::tr("textures that are missing, or are on a mesh with no UVs, are left out"));
    return nullptr;
}

QJsonObject MaterialWriter::textureUse(const Material& material, const Texture& texture, const QImage& pixels) {
    const int image = pixels.isNull() ? imageIndexOf(texture) : addImage(texture.name, {encodePng(pixels), "png"});
    const int sampler = m_file.add("samplers", samplerOfTexture(texture));
    QJsonObject use{{"index", m_file.add("textures", {{"source", image}, {"sampler", sampler}})}};
    const Mat3 uvMatrix = uvMatrixOf(texture) * uvMatrixOf(material);
    if (uvMatrix != Mat3(1)) {
        use["extensions"] = QJsonObject{{"KHR_texture_transform", textureTransformOf(uvMatrix)}};
        m_file.useExtension("KHR_texture_transform");
    }
    return use;
}

int MaterialWriter::addImage(const QString& name, const PortableImage& image) {
    return m_file.add("images", {{"name", name},
                                 {"bufferView", m_file.addView(image.bytes)},
                                 {"mimeType", image.suffix == "png" ? "image/png" : "image/jpeg"}});
}

int MaterialWriter::imageIndexOf(const Texture& texture) {
    const auto [entry, isNew] = m_images.try_emplace(texture.image.get());
    if (isNew)
        entry->second = addImage(texture.name, portableImage(*texture.image));
    return entry->second;
}

Vec3 MaterialWriter::linear(const Vec3& color) const {
    return m_job.scene.world.colorSpace == ColorSpace::Raw ? fromDisplay(color, ColorSpace::Srgb) : color;
}

} // namespace diorama::gltf
