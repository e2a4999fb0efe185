#include "core/io/gltf/GltfFile.h"

#include "core/io/assets/Images.h"

namespace diorama::gltf {
namespace {

/// `base`, or white, with one channel taken from a channel of `other`, at the larger of their sizes.
QImage withChannel(const Texture* base, int channel, const Texture* other, int otherChannel) {
    const QSize size =
        (base ? base->image->pixels.size() : QSize(1, 1)).expandedTo(other ? other->image->pixels.size() : QSize(1, 1));
    const auto pixelsOf = [&](const Texture* texture) {
        QImage white(size, QImage::Format_RGBA8888);
        white.fill(Qt::white);
        return texture ? texture->image->pixels.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                             .convertToFormat(QImage::Format_RGBA8888)
                       : white;
    };
    QImage result = pixelsOf(base);
    const QImage source = pixelsOf(other);
    uchar* bytes = result.bits();
    for (qsizetype i = 0; i < result.sizeInBytes(); i += 4)
        bytes[i + channel] = source.constBits()[i + otherChannel];
    return result;
}

} // namespace

Vec3 MaterialWriter::linear(const Vec3& color) const {
    return m_job.scene.world.colorSpace == ColorSpace::Raw ? fromDisplay(color, ColorSpace::Srgb) : color;
}

// glTF multiplies by vertex colours, where classic materials are replaced by them.
int MaterialWriter::indexOf(MaterialId id, const Geometry& geometry) {
    const MeshData& mesh = geometry.data();
    const Material& material = m_job.scene.material(id);
    const bool isTextured = std::ranges::any_of(material.maps, [](TextureId map) { return bool(map); });
    const bool hasUvs = !isTextured || !mesh.uvs.empty();
    const bool isWhitened = material.vertexColors && !mesh.colors.empty() && material.shading != Shading::Pbr;
    const bool usesVertexAlpha = material.usesVertexAlpha(geometry);
    const auto [entry, isNew] = m_materials.try_emplace({id, hasUvs, isWhitened, usesVertexAlpha});
    if (isNew) {
        QJsonObject json = describe(material, hasUvs, isWhitened);
        if (usesVertexAlpha && !json.contains("alphaMode"))
            json["alphaMode"] = "BLEND";
        entry->second = m_file.add("materials", json);
    }
    return entry->second;
}

QJsonObject MaterialWriter::textureUse(const Material& material, const Texture& texture, const QImage& pixels) {
    const auto addImage = [&](const std::pair<QByteArray, QString>& file) {
        return m_file.add("images", {{"name", texture.name},
                                     {"bufferView", m_file.addView(file.first)},
                                     {"mimeType", file.second == "png" ? "image/png" : "image/jpeg"}});
    };
    if (pixels.isNull() && !m_images.contains(texture.image.get()))
        m_images[texture.image.get()] = addImage(portableImage(*texture.image));
    const int image = pixels.isNull() ? m_images[texture.image.get()] : addImage({encodePng(pixels), "png"});
    constexpr int wraps[] = {10497, 33071, 33648};
    const bool isLinear = texture.filter == Filter::Linear;
    const int plain = isLinear ? 9729 : 9728, mipmapped = isLinear ? 9987 : 9984;
    const int sampler = m_file.add("samplers", {{"wrapS", wraps[int(texture.wrapS)]},
                                                {"wrapT", wraps[int(texture.wrapT)]},
                                                {"magFilter", plain},
                                                {"minFilter", texture.mipmaps ? mipmapped : plain}});
    QJsonObject use{{"index", m_file.add("textures", {{"source", image}, {"sampler", sampler}})}};

    // glTF's V runs down the image, and ours up.
    if (const Mat3 m = uvMatrixOf(texture) * uvMatrixOf(material); m != Mat3(1)) {
        const double angle = std::atan2(m[0].y, m[0].x);
        const Vec2 scale(glm::length(m[0]), m[1].y * std::cos(angle) - m[1].x * std::sin(angle));
        const Vec2 offset(m[2].x - std::sin(angle) * scale.y, 1 - m[2].y - std::cos(angle) * scale.y);
        use["extensions"] =
            QJsonObject{{"KHR_texture_transform",
                         QJsonObject{{"offset", listOf(offset)}, {"rotation", angle}, {"scale", listOf(scale)}}}};
        m_file.use("KHR_texture_transform");
    }
    return use;
}

QJsonObject MaterialWriter::describe(const Material& material, bool hasUvs, bool isWhitened) {
    m_job.loseEditorSettings(material);
    const auto map = [&](MapSlot slot) {
        const Texture* texture = m_job.scene.textures.find(material.map(slot));
        if (texture && !(texture->image && hasUvs))
            m_job.lose(Text::tr("textures that are missing, or are on a mesh with no UVs, are left out"));
        return texture && texture->image && hasUvs ? texture : nullptr;
    };
    const bool isPbr = material.shading == Shading::Pbr;
    if (!isPbr && material.shading != Shading::Unlit)
        m_job.lose(Text::tr("classic materials become the nearest metal/roughness ones"));
    if (map(MapSlot::Bump) || map(MapSlot::Specular))
        m_job.lose(Text::tr("it cannot hold bump or specular maps"));

    // The roughness whose highlight is as wide as Blinn's.
    const double classicRoughness = material.specular == Vec3(0) ? 1 : std::pow(2 / (material.shininess + 2), 0.25);
    QJsonObject pbr{{"baseColorFactor",
                     listOf(Vec4(isWhitened ? Vec3(1) : glm::min(linear(material.diffuse), 1.0), material.opacity))},
                    {"metallicFactor", isPbr ? material.metallic : 0},
                    {"roughnessFactor", isPbr ? material.roughness : classicRoughness}};
    QJsonObject json{{"name", material.name}, {"doubleSided", material.cull != Cull::Back}}, extensions;
    const Texture *color = map(MapSlot::Diffuse), *opacity = map(MapSlot::Opacity), *rough = map(MapSlot::Roughness),
                  *metal = map(MapSlot::Metallic);
    if (color || opacity)
        pbr["baseColorTexture"] =
            textureUse(material, color ? *color : *opacity,
                       opacity ? withChannel(color, 3, opacity, opacity->image->hasAlpha ? 3 : 1) : QImage());
    if (isPbr && (rough || metal))
        pbr["metallicRoughnessTexture"] =
            textureUse(material, rough ? *rough : *metal,
                       rough && metal && rough->image == metal->image ? QImage() : withChannel(rough, 2, metal, 2));
    for (const auto& [slot, key] :
         {std::pair(MapSlot::Normal, "normalTexture"), std::pair(MapSlot::Occlusion, "occlusionTexture"),
          std::pair(MapSlot::Emission, "emissiveTexture")}) {
        if (const Texture* texture = map(slot)) {
            QJsonObject use = textureUse(material, *texture);
            if (slot == MapSlot::Normal)
                use["scale"] = material.bumpStrength;
            json[key] = use;
        }
    }
    json["pbrMetallicRoughness"] = pbr;

    const double strength = std::max(largest(linear(material.emission)), 1.0);
    json["emissiveFactor"] = listOf(linear(material.emission) / strength);
    if (material.shading == Shading::Unlit)
        extensions["KHR_materials_unlit"] = QJsonObject();
    else if (strength > 1)
        extensions["KHR_materials_emissive_strength"] = QJsonObject{{"emissiveStrength", strength}};
    if (isPbr && material.glossTint != Vec3(1))
        extensions["KHR_materials_specular"] = QJsonObject{{"specularColorFactor", listOf(material.glossTint)}};
    if (isPbr && material.sheen != Vec3(0))
        extensions["KHR_materials_sheen"] = QJsonObject{{"sheenColorFactor", listOf(glm::min(material.sheen, 1.0))},
                                                        {"sheenRoughnessFactor", material.sheenRoughness}};
    for (const QString& name : extensions.keys()) {
        m_file.use(name);
        json["extensions"] = extensions;
    }
    if (material.alphaCutoff > 0) {
        json["alphaMode"] = "MASK";
        json["alphaCutoff"] = material.alphaCutoff;
    } else if (material.opacity < 1 || opacity || (material.textureAlpha && color && color->image->hasAlpha)) {
        json["alphaMode"] = "BLEND";
    }
    return json;
}

} // namespace diorama::gltf
