#include "app/import/common/MaterialRecipe.h"

namespace diorama {

namespace {

/// In these formats a texture replaces its colour or number, while ours multiplies it. So that is set to 1. A map that
/// only physically based shading reads also switches to that shading.
void makeWayForMap(Material& material, MapSlot slot) {
    switch (slot) {
    case MapSlot::Diffuse: material.diffuse = Vec3(1); break;
    case MapSlot::Emission: material.emission = Vec3(1); break;
    case MapSlot::Opacity: material.opacity = 1; break;
    case MapSlot::Metallic:
        material.metallic = 1;
        material.shading = Shading::Pbr;
        break;
    case MapSlot::Roughness:
        material.roughness = 1;
        material.shading = Shading::Pbr;
        break;
    case MapSlot::Occlusion: material.shading = Shading::Pbr; break;
    default: break;
    }
}

/// The share of an image that is the pale blue of a normal map. Heights are grey.
double paleBlueShareOf(const Image& image) {
    constexpr int samplesEachWay = 16;
    const QImage samples = image.pixels.scaled(samplesEachWay, samplesEachWay);
    int count = 0;
    for (int row = 0; row < samplesEachWay; ++row) {
        for (int column = 0; column < samplesEachWay; ++column) {
            const QRgb pixel = samples.pixel(column, row);
            count += qBlue(pixel) > (qRed(pixel) + qGreen(pixel)) / 2 + 48 ? 1 : 0;
        }
    }
    return double(count) / (samplesEachWay * samplesEachWay);
}

/// Most exporters have one slot for both heights and normals, so only the image can tell which it holds.
void sortOutRelief(MaterialRecipe& recipe) {
    if (recipe.find(MapSlot::Bump) && recipe.find(MapSlot::Normal))
        return;
    for (MapUse& use : recipe.maps) {
        if (!use.texture.image)
            continue;
        if (use.slot == MapSlot::Bump && paleBlueShareOf(*use.texture.image) > 0.5)
            use.slot = MapSlot::Normal;
        else if (use.slot == MapSlot::Normal && use.texture.image->pixels.allGray())
            use.slot = MapSlot::Bump;
    }
}

} // namespace

const MapUse* MaterialRecipe::find(MapSlot slot) const {
    const auto found = std::ranges::find(maps, slot, &MapUse::slot);
    return found == maps.end() ? nullptr : &*found;
}

void MaterialRecipe::setHighlight(const Vec3& color, double shininess) {
    constexpr double minShininess = 2;
    material.shininess = shininess;
    if (shininess >= minShininess)
        material.specular = color;
}

void MaterialRecipe::settle(ModelBuilder& builder) {
    for (const MapUse& use : maps)
        makeWayForMap(material, use.slot);
    sortOutRelief(*this);
    // The diffuse image is named again as the opacity to say that its alpha counts, which it does here anyway.
    const MapUse* diffuse = find(MapSlot::Diffuse);
    const MapUse* opacity = find(MapSlot::Opacity);
    if (diffuse && opacity && diffuse->texture.image == opacity->texture.image &&
        diffuse->texture.missingFile == opacity->texture.missingFile)
        std::erase_if(maps, [](const MapUse& use) { return use.slot == MapSlot::Opacity; });
    if (material.opacity <= 0) {
        builder.warn(Text::tr("“%1” would be invisible, so it is taken as opaque").arg(material.name));
        material.opacity = 1;
    }
}

void warnOfUnusableTexture(ModelBuilder& builder) {
    builder.warn(Text::tr("a layered texture, or one of a kind with no slot here, is left out"));
}

void warnOfMixedUvSets(ModelBuilder& builder, const QString& material) {
    builder.warn(
        Text::tr("the textures of “%1” use different sets of UVs, and all follow the first one’s here").arg(material));
}

} // namespace diorama
