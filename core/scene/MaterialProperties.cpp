#include "core/scene/PropertyRows.h"

#include <algorithm>

namespace diorama {
namespace {

bool isClassic(const Material& material) {
    return material.shading != Shading::Unlit && material.shading != Shading::Pbr;
}

bool isLit(const Material& material) {
    return material.shading != Shading::Unlit;
}

bool isTextured(const Material& material) {
    return std::ranges::any_of(material.maps, [](TextureId id) { return bool(id); });
}

void addColorRows(PropertyRows<Material>& rows) {
    rows.section(Text::tr("Surface"));
    rows.add("name", Text::tr("Name"), DIORAMA_FIELD(name));
    rows.add("shading", Text::tr("Shading"), DIORAMA_FIELD(shading))
        .choices({{"unlit", Text::tr("Unlit")},
                  {"flat", Text::tr("Flat")},
                  {"gouraud", Text::tr("Gouraud")},
                  {"phong", Text::tr("Phong (per pixel)")},
                  {"pbr", Text::tr("Metal / roughness")}});
    rows.add("diffuse", Text::tr("Diffuse"), DIORAMA_FIELD(diffuse)).color();
    rows.add("ambientFromDiffuse", Text::tr("Link ambient"), DIORAMA_FIELD(ambientFromDiffuse))
        .hint(Text::tr("Uses the diffuse colour as the ambient colour too."))
        .when(isClassic);
    rows.add("ambient", Text::tr("Ambient"), DIORAMA_FIELD(ambient)).color().when([](const Material& material) {
        return isClassic(material) && !material.ambientFromDiffuse;
    });
    rows.add("specular", Text::tr("Specular"), DIORAMA_FIELD(specular)).color().when(isClassic);
    rows.add("shininess", Text::tr("Shininess"), DIORAMA_FIELD(shininess)).range(0, 1e4, 0.5).when(isClassic);
    rows.add("specularModel", Text::tr("Highlight"), DIORAMA_FIELD(specularModel))
        .choices({{"blinn", Text::tr("Blinn (half vector)")}, {"phong", Text::tr("Phong (reflected ray)")}})
        .when(isClassic);
    rows.add("emission", Text::tr("Emission"), DIORAMA_FIELD(emission)).color().when(isLit);
    rows.add("vertexColors", Text::tr("Vertex colours"), DIORAMA_FIELD(vertexColors))
        .hint(Text::tr("A mesh's own colours, if it has any, replace the ambient and diffuse colours."));
}

void addMapRows(PropertyRows<Material>& rows) {
    rows.section(Text::tr("Textures"));
    const std::array labels{Text::tr("Diffuse"), Text::tr("Specular"), Text::tr("Emission"),
                            Text::tr("Opacity"), Text::tr("Normal"),   Text::tr("Bump")};
    for (size_t slot = 0; slot < mapSlotKeys.size(); ++slot)
        rows.add(
                QString("maps.") + mapSlotKeys[slot],
                labels[slot], [slot](auto& material) -> auto& { return material.maps[slot]; })
            .linksTo(Owner::Texture);
    rows.add("bumpStrength", Text::tr("Relief"), DIORAMA_FIELD(bumpStrength))
        .range(-1e3, 1e3)
        .hint(Text::tr("How strongly the normal and bump maps tilt the surface."))
        .when([](const Material& material) { return material.map(MapSlot::Normal) || material.map(MapSlot::Bump); });
    rows.add("uvOffset", Text::tr("UV offset"), DIORAMA_FIELD(uvOffset)).components({"U", "V"}).when(isTextured);
    rows.add("uvScale", Text::tr("UV scale"), DIORAMA_FIELD(uvScale)).components({"U", "V"}).when(isTextured);
}

} // namespace

void addMaterialProperties(std::vector<Property>& table) {
    PropertyRows<Material> rows(table, Owner::Material);
    addColorRows(rows);
    addMapRows(rows);

    rows.section(Text::tr("Transparency"));
    rows.add("opacity", Text::tr("Opacity"), DIORAMA_FIELD(opacity)).range(0, 1, 0.005);
    rows.add("blend", Text::tr("Blend"), DIORAMA_FIELD(blend))
        .choices({{"alpha", Text::tr("Alpha")}, {"additive", Text::tr("Additive")}});

    rows.section(Text::tr("Faces"));
    rows.add("cull", Text::tr("Cull"), DIORAMA_FIELD(cull))
        .choices({{"none", Text::tr("None")}, {"back", Text::tr("Back faces")}, {"front", Text::tr("Front faces")}});
    rows.add("twoSided", Text::tr("Two-sided"), DIORAMA_FIELD(twoSided))
        .hint(Text::tr("Lights back faces as surfaces of their own."));
}

void addTextureProperties(std::vector<Property>& table) {
    const std::vector<Choice> wraps{{"repeat", Text::tr("Repeat")}, {"clamp", Text::tr("Clamp to edge")}};
    PropertyRows<Texture> rows(table, Owner::Texture);
    rows.section(Text::tr("Texture"));
    rows.add("name", Text::tr("Name"), DIORAMA_FIELD(name));
    rows.add("wrap.0", Text::tr("Wrap U"), DIORAMA_FIELD(wrapS)).choices(wraps);
    rows.add("wrap.1", Text::tr("Wrap V"), DIORAMA_FIELD(wrapT)).choices(wraps);
    rows.add("filter", Text::tr("Filter"), DIORAMA_FIELD(filter))
        .choices({{"nearest", Text::tr("Nearest")}, {"linear", Text::tr("Linear")}});
    rows.add("mipmaps", Text::tr("Mipmaps"), DIORAMA_FIELD(mipmaps));
}

} // namespace diorama
