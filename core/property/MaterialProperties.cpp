#include "core/property/PropertyRows.h"

#include <algorithm>

namespace diorama {
namespace {

using MaterialRows = PropertyRows<Material>;

bool isPbr(const Material& material) {
    return material.shading == Shading::Pbr;
}

bool isLit(const Material& material) {
    return material.shading != Shading::Unlit;
}

bool isClassic(const Material& material) {
    return isLit(material) && !isPbr(material);
}

bool isBuiltIn(const Material& material) {
    return material.shading != Shading::Custom;
}

bool isCustom(const Material& material) {
    return !isBuiltIn(material);
}

/// Whether the material's shading reads a map in this slot.
bool suitsShading(MapSlot slot, const Material& material) {
    switch (slot) {
    case MapSlot::Specular: return !isPbr(material);
    case MapSlot::Roughness:
    case MapSlot::Metallic:
    case MapSlot::Occlusion: return isPbr(material);
    default: return true;
    }
}

bool isMapped(const Material& material) {
    return isBuiltIn(material) && std::ranges::any_of(material.maps, [](TextureId id) { return bool(id); });
}

QString mistakeInPattern(const QString& text) {
    const bool isValid =
        std::ranges::all_of(text, [](QChar each) { return each == '#' || each == '.' || each.isSpace(); });
    return isValid ? QString() : Text::tr("may hold only # for a pixel that is drawn, and . for one that is not");
}

void addSurfaceRows(MaterialRows& rows) {
    rows.section(Text::tr("Surface"));
    rows.add("name", Text::tr("Name"), DIORAMA_FIELD(name));
    rows.add("shading", Text::tr("Shading"), DIORAMA_FIELD(shading))
        .choices({{"unlit", Text::tr("Unlit")},
                  {"flat", Text::tr("Flat")},
                  {"gouraud", Text::tr("Gouraud")},
                  {"phong", Text::tr("Phong (per pixel)")},
                  {"pbr", Text::tr("Metal / roughness")},
                  {"custom", Text::tr("Own GLSL")}});
    rows.add("diffuse", Text::tr("Diffuse"), DIORAMA_FIELD(diffuse)).color();
    rows.add("metallic", Text::tr("Metallic"), DIORAMA_FIELD(metallic)).fraction().when(isPbr);
    rows.add("roughness", Text::tr("Roughness"), DIORAMA_FIELD(roughness)).fraction().when(isPbr);
    rows.add("glossTint", Text::tr("Gloss tint"), DIORAMA_FIELD(glossTint))
        .color()
        .hint(Text::tr("Colours the reflections of a non-metal."))
        .when(isPbr);
    rows.add("sheen", Text::tr("Sheen"), DIORAMA_FIELD(sheen))
        .color()
        .hint(Text::tr("The soft glow of cloth, strongest at its edges."))
        .when(isPbr);
    rows.add("sheenRoughness", Text::tr("Sheen spread"), DIORAMA_FIELD(sheenRoughness))
        .fraction()
        .when([](const Material& material) { return isPbr(material) && material.sheen != Vec3(0); });
    rows.add("ambientFromDiffuse", Text::tr("Link ambient"), DIORAMA_FIELD(ambientFromDiffuse))
        .hint(Text::tr("Uses the diffuse colour as the ambient colour too."))
        .classicOnly()
        .when(isClassic);
    rows.add("ambient", Text::tr("Ambient"), DIORAMA_FIELD(ambient))
        .color()
        .classicOnly()
        .when([](const Material& material) { return isClassic(material) && !material.ambientFromDiffuse; });
    rows.add("specular", Text::tr("Specular"), DIORAMA_FIELD(specular)).color().when(isClassic);
    rows.add("shininess", Text::tr("Shininess"), DIORAMA_FIELD(shininess)).range(0, 1e4, 0.5).when(isClassic);
    rows.add("specularModel", Text::tr("Highlight"), DIORAMA_FIELD(specularModel))
        .choices({{"blinn", Text::tr("Blinn (half vector)")}, {"phong", Text::tr("Phong (reflected ray)")}})
        .classicOnly()
        .when(isClassic);
    rows.add("emission", Text::tr("Emission"), DIORAMA_FIELD(emission)).color().when(isLit);
    rows.add("vertexColors", Text::tr("Vertex colours"), DIORAMA_FIELD(vertexColors))
        .hint(Text::tr("A mesh's own colours, if it has any, replace the ambient and diffuse colours."))
        .when(isBuiltIn);

    rows.section(Text::tr("Shader"));
    rows.add("shader.vertex", Text::tr("Vertex"), DIORAMA_FIELD(shader.vertex)).code(Language::Glsl).when(isCustom);
    rows.add("shader.geometry", Text::tr("Geometry"), DIORAMA_FIELD(shader.geometry))
        .code(Language::Glsl)
        .when(isCustom);
    rows.add("shader.fragment", Text::tr("Fragment"), DIORAMA_FIELD(shader.fragment))
        .code(Language::Glsl)
        .when(isCustom);
    rows.add("shader.uniforms", Text::tr("Uniforms"), DIORAMA_FIELD(shader.uniforms)).when(isCustom);
}

void addMapRows(MaterialRows& rows) {
    rows.section(Text::tr("Textures"));
    const std::array labels{Text::tr("Diffuse"),   Text::tr("Specular"), Text::tr("Emission"),
                            Text::tr("Opacity"),   Text::tr("Normal"),   Text::tr("Bump"),
                            Text::tr("Roughness"), Text::tr("Metallic"), Text::tr("Occlusion")};
    for (size_t slot = 0; slot < mapSlotKeys.size(); ++slot)
        rows.add(QString("maps.") + mapSlotKeys[slot], labels[slot],
                 [slot](auto& material) -> auto& { return material.maps[slot]; })
            .linksTo(Owner::Texture)
            .when([slot](const Material& material) {
                // A map that is there stays in view, so that it can be removed.
                return suitsShading(MapSlot(slot), material) || material.maps[slot];
            });
    const auto hasTextureMode = [](const Material& material) {
        return material.map(MapSlot::Diffuse) && isBuiltIn(material) && !isPbr(material);
    };
    rows.add("textureMode", Text::tr("Combine"), DIORAMA_FIELD(textureMode))
        .choices({{"modulate", Text::tr("Modulate")},
                  {"decal", Text::tr("Decal")},
                  {"replace", Text::tr("Replace")},
                  {"blend", Text::tr("Blend")}})
        .hint(Text::tr("How the diffuse texture combines with the lit colour, as in glTexEnv()."))
        .classicOnly()
        .when(hasTextureMode);
    rows.add("blendColor", Text::tr("Blend colour"), DIORAMA_FIELD(blendColor))
        .classicOnly()
        .color()
        .when([=](const Material& material) {
            return hasTextureMode(material) && material.textureMode == TextureMode::Blend;
        });
    rows.add("bumpStrength", Text::tr("Relief"), DIORAMA_FIELD(bumpStrength))
        .range(-1e3, 1e3)
        .hint(Text::tr("How strongly the normal and bump maps tilt the surface. It needs shading per pixel."))
        .when([](const Material& material) { return material.map(MapSlot::Normal) || material.map(MapSlot::Bump); });
    rows.add("mapping", Text::tr("Mapping"), DIORAMA_FIELD(mapping))
        .choices({{"uv", Text::tr("The mesh's UVs")},
                  {"planar", Text::tr("Planar")},
                  {"box", Text::tr("Box")},
                  {"cylindrical", Text::tr("Cylindrical")},
                  {"spherical", Text::tr("Spherical")}})
        .hint(Text::tr("A mesh with no UVs is mapped as a box."))
        .when(isMapped);
    rows.add("uvOffset", Text::tr("UV offset"), DIORAMA_FIELD(uvOffset)).components({"U", "V"}).when(isMapped);
    rows.add("uvScale", Text::tr("UV scale"), DIORAMA_FIELD(uvScale)).components({"U", "V"}).when(isMapped);
    rows.add("uvRotation", Text::tr("UV rotation"), DIORAMA_FIELD(uvRotation)).degrees().when(isMapped);
}

void addTransparencyRows(MaterialRows& rows) {
    rows.section(Text::tr("Transparency"));
    rows.add("opacity", Text::tr("Opacity"), DIORAMA_FIELD(opacity)).fraction();
    rows.add("blend", Text::tr("Blend"), DIORAMA_FIELD(blend))
        .choices({{"alpha", Text::tr("Alpha")}, {"additive", Text::tr("Additive")}});
    rows.add("textureAlpha", Text::tr("Image alpha"), DIORAMA_FIELD(textureAlpha))
        .hint(Text::tr("Whether the diffuse image's own transparency counts."))
        .when([](const Material& material) { return isBuiltIn(material) && material.map(MapSlot::Diffuse); });
    rows.add("alphaCutoff", Text::tr("Cut-out"), DIORAMA_FIELD(alphaCutoff))
        .fraction()
        .hint(Text::tr("Above zero, pixels less opaque than this are left out, and the rest are solid."))
        .when(isBuiltIn);

    rows.section(Text::tr("Environment"));
    rows.add("reflection", Text::tr("Reflection"), DIORAMA_FIELD(reflection))
        .fraction()
        .hint(Text::tr("How much of the sky it mirrors."))
        .when(isBuiltIn);
    rows.add("refraction", Text::tr("Refraction"), DIORAMA_FIELD(refraction))
        .fraction()
        .hint(Text::tr("How much of the sky shows through it, bent."))
        .when(isBuiltIn);
    rows.add("refractiveIndex", Text::tr("Index"), DIORAMA_FIELD(refractiveIndex))
        .range(0.1, 10, 0.005)
        .hint(Text::tr("Water is 1.33, glass 1.5 and diamond 2.42."))
        .when([](const Material& material) { return isBuiltIn(material) && material.refraction > 0; });
}

void addRasterRows(MaterialRows& rows) {
    const std::vector<Choice> modes{
        {"fill", Text::tr("Fill")}, {"line", Text::tr("Lines")}, {"point", Text::tr("Points")}};
    rows.foldedSection(Text::tr("Faces"));
    rows.add("cull", Text::tr("Cull"), DIORAMA_FIELD(cull))
        .choices({{"none", Text::tr("None")}, {"back", Text::tr("Back faces")}, {"front", Text::tr("Front faces")}});
    rows.add("frontFace", Text::tr("Front face"), DIORAMA_FIELD(frontFace))
        .choices({{"ccw", Text::tr("Anticlockwise")}, {"cw", Text::tr("Clockwise")}});
    rows.add("twoSided", Text::tr("Two-sided"), DIORAMA_FIELD(twoSided))
        .hint(Text::tr("Lights back faces as surfaces of their own."));
    rows.add("backMaterial", Text::tr("Back material"), DIORAMA_FIELD(backMaterial))
        .linksTo(Owner::Material)
        .when([](const Material& material) { return material.twoSided; });
    rows.add("frontMode", Text::tr("Front mode"), DIORAMA_FIELD(frontMode)).choices(modes).when(isBuiltIn);
    rows.add("backMode", Text::tr("Back mode"), DIORAMA_FIELD(backMode)).choices(modes).when(isBuiltIn);
    rows.add("polygonSmooth", Text::tr("Smooth edges"), DIORAMA_FIELD(polygonSmooth))
        .hint(Text::tr("Softens the edges of solid faces, even with one sample."))
        .when(isBuiltIn);
    rows.add("stipple", Text::tr("Stipple"), DIORAMA_FIELD(stipple))
        .choices({{"none", Text::tr("None")},
                  {"halftone", Text::tr("Halftone")},
                  {"stripes", Text::tr("Stripes")},
                  {"diagonals", Text::tr("Diagonals")},
                  {"custom", Text::tr("Own pattern")}})
        .when(isBuiltIn);
    rows.add("stipplePattern", Text::tr("Pattern"), DIORAMA_FIELD(stipplePattern))
        .code(Language::Plain)
        .checkedBy(mistakeInPattern)
        .hint(Text::tr("Rows of # and . that repeat to fill 32 × 32 pixels."))
        .when([](const Material& material) { return isBuiltIn(material) && material.stipple == Stipple::Custom; });

    rows.foldedSection(Text::tr("Lines and Points"));
    rows.add("pointSize", Text::tr("Point size"), DIORAMA_FIELD(pointSize)).pixels(1, 64).when(isBuiltIn);
    rows.add("lineWidth", Text::tr("Line width"), DIORAMA_FIELD(lineWidth)).pixels(1, 64).when(isBuiltIn);
    rows.add("lineSmooth", Text::tr("Smooth"), DIORAMA_FIELD(lineSmooth))
        .hint(Text::tr("Softens lines, and makes points round."))
        .when(isBuiltIn);
    rows.add("linePattern", Text::tr("Dashes"), DIORAMA_FIELD(linePattern))
        .dashPattern()
        .checkedBy(mistakeInPattern)
        .hint(Text::tr("Up to 16 of # and . such as ####.... They repeat along each line."))
        .when(isBuiltIn);
    rows.add("lineRepeat", Text::tr("Dash length"), DIORAMA_FIELD(lineRepeat))
        .pixels(1, 256)
        .when([](const Material& material) { return isBuiltIn(material) && material.isDashed(); });
}

} // namespace

void addMaterialProperties(std::vector<Property>& table) {
    MaterialRows rows(table, Owner::Material);
    addSurfaceRows(rows);
    addMapRows(rows);
    addTransparencyRows(rows);
    addRasterRows(rows);
}

} // namespace diorama
