#pragma once

#include "app/import/common/Xml.h"
#include "app/import/threemf/ZipPackage.h"
#include "core/io/model/ModelBuilder.h"

namespace diorama {

/// One entry of a group of properties, as a corner of a triangle refers to it.
struct ThreeMfProperty {
    enum class Kind : uint8_t { None, Material, Color, Uv };

    Kind kind = Kind::None;
    pugi::xml_node element = {}; ///< The `<base>` of a material, or the `<texture2d>` to which a UV belongs.
    glm::vec4 color{1};          ///< In sRGB, with its alpha.
    glm::vec2 uv{0};
};

/// The materials, colours and textures of one model part of a 3MF file.
class ThreeMfProperties {
public:
    ThreeMfProperties(pugi::xml_node resources, ZipPackage& package, ModelBuilder& builder);

    /// The entry at an index of the group with that id, or one of Kind::None.
    ThreeMfProperty at(unsigned group, unsigned index) const;

    /// The material that shows a property. Vertex colours do not count in it.
    MaterialId materialFor(const ThreeMfProperty& property);
    /// The material of triangles that are coloured by their vertices.
    MaterialId paintedMaterial();

private:
    void readGroup(pugi::xml_node group);
    Texture textureOf(pugi::xml_node element);

    ZipPackage& m_package;
    ModelBuilder& m_builder;
    std::map<unsigned, pugi::xml_node> m_textures;
    std::map<unsigned, std::vector<ThreeMfProperty>> m_groups;
    std::map<std::pair<pugi::xml_node, QRgb>, MaterialId> m_materials;
    MaterialId m_painted;
};

} // namespace diorama
