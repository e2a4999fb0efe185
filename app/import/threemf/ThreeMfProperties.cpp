#include "app/import/threemf/ThreeMfProperties.h"

#include "core/io/text/Encoding.h"

#include <QColor>

namespace diorama {

namespace {

/// Reads "#RRGGBB" or "#RRGGBBAA".
glm::vec4 threeMfColorOf(const char* text) {
    const QByteArray channels = QByteArray::fromHex(text);
    glm::vec4 color(0.8F, 0.8F, 0.8F, 1);
    for (int i = 0; i < std::min(channels.size(), qsizetype(4)); ++i)
        color[i] = float(uint8_t(channels[i])) / 255;
    return color;
}

Wrap wrapForTileStyle(std::string_view style) {
    if (style == "mirror")
        return Wrap::Mirror;
    return style == "clamp" || style == "none" ? Wrap::Clamp : Wrap::Repeat;
}

} // namespace

ThreeMfProperties::ThreeMfProperties(pugi::xml_node resources, ZipPackage& package, ModelBuilder& builder)
    : m_package(package), m_builder(builder) {
    for (const pugi::xml_node resource : resources.children())
        if (localNameOf(resource.name()) == "texture2d")
            m_textures[resource.attribute("id").as_uint()] = resource;
    for (const pugi::xml_node resource : resources.children())
        readGroup(resource);
}

void ThreeMfProperties::readGroup(pugi::xml_node group) {
    using Kind = ThreeMfProperty::Kind;
    std::vector<ThreeMfProperty> entries;
    bool isMixed = false;
    // Of layers or a mixture, this gives the index in the group that is kept.
    const auto indexIn = [](const std::vector<double>& indices, size_t place) {
        return place < indices.size() && indices[place] >= 0 && indices[place] < 1e9 ? unsigned(indices[place]) : 0U;
    };
    for (const pugi::xml_node entry : group.children()) {
        const std::string_view name = localNameOf(entry.name());
        if (name == "base") {
            entries.push_back({Kind::Material, entry, threeMfColorOf(entry.attribute("displaycolor").value())});
        } else if (name == "color") {
            entries.push_back({Kind::Color, {}, threeMfColorOf(entry.attribute("color").value())});
        } else if (name == "tex2coord") {
            const Vec2 uv(numberIn(entry.attribute("u").value(), 0), numberIn(entry.attribute("v").value(), 0));
            entries.push_back({Kind::Uv, m_textures[group.attribute("texid").as_uint()], glm::vec4(1), uv});
        } else if (name == "multi") {
            const std::vector<double> layers = numbersIn(group.attribute("pids").value());
            const size_t top = layers.size() - 1;
            entries.push_back(at(indexIn(layers, top), indexIn(numbersIn(entry.attribute("pindices").value()), top)));
            isMixed = true;
        } else if (name == "composite") {
            const std::vector<double> shares = numbersIn(entry.attribute("values").value());
            const auto most = size_t(std::ranges::max_element(shares) - shares.begin());
            entries.push_back(at(group.attribute("matid").as_uint(),
                                 indexIn(numbersIn(group.attribute("matindices").value()), most)));
            isMixed = true;
        }
    }
    if (isMixed)
        m_builder.warn(Text::tr("of layered or mixed materials, only the top layer or the largest share is kept"));
    if (!entries.empty())
        m_groups[group.attribute("id").as_uint()] = std::move(entries);
}

ThreeMfProperty ThreeMfProperties::at(unsigned group, unsigned index) const {
    const auto found = m_groups.find(group);
    if (found != m_groups.end() && index < found->second.size())
        return found->second[index];
    // No group has the id 0, which stands for none.
    if (group != 0)
        m_builder.warn(Text::tr("a triangle names a colour or material that the file does not have"));
    return {};
}

Texture ThreeMfProperties::textureOf(pugi::xml_node element) {
    const QString path = decodeText(element.attribute("path").value());
    const std::optional<QByteArray> bytes = m_package.read(path);
    Texture texture = bytes ? m_builder.textureFromBytes(*bytes, nameInWrittenPath(path))
                            : m_builder.textureFromFile({nameInWrittenPath(path)}, m_builder.fileName());
    texture.wrapS = wrapForTileStyle(element.attribute("tilestyleu").value());
    texture.wrapT = wrapForTileStyle(element.attribute("tilestylev").value());
    if (element.attribute("filter").value() == std::string_view("nearest"))
        texture.filter = Filter::Nearest;
    return texture;
}

MaterialId ThreeMfProperties::materialFor(const ThreeMfProperty& property) {
    using Kind = ThreeMfProperty::Kind;
    const glm::vec4& color = property.color;
    const QColor encoded = QColor::fromRgbF(color.r, color.g, color.b, color.a);
    const bool isPlain = property.kind == Kind::None;
    MaterialId& id = m_materials[{property.element, isPlain ? 0 : encoded.rgba()}];
    if (id)
        return id;

    Material material = plainMaterial(m_builder.baseName());
    material.vertexColors = false;
    std::vector<MapUse> maps;
    if (!isPlain) {
        material.diffuse = {srgbToLinear(color.r), srgbToLinear(color.g), srgbToLinear(color.b)};
        // Some programs leave the alpha at zero.
        material.opacity = color.a > 0 ? color.a : 1;
        material.name = decodeText(property.element.attribute("name").as_string(qPrintable(encoded.name())));
    }
    if (property.kind == Kind::Uv) {
        maps.push_back({MapSlot::Diffuse, textureOf(property.element)});
        material.name = maps.front().texture.name;
        // A printed surface is solid, whatever its image's alpha.
        material.textureAlpha = false;
    }
    id = m_builder.addMaterial(std::move(material), std::move(maps));
    return id;
}

MaterialId ThreeMfProperties::paintedMaterial() {
    if (!m_painted)
        m_painted = m_builder.addMaterial(plainMaterial(m_builder.baseName()), {});
    return m_painted;
}

} // namespace diorama
