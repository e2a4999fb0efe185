#include "core/scene/PropertyRows.h"

namespace diorama {

void addWorldProperties(std::vector<Property>& table) {
    PropertyRows<World> rows(table, Owner::World);
    rows.section(Text::tr("World"));
    rows.add("world.background", Text::tr("Background"), DIORAMA_FIELD(background)).color();
    rows.add("world.ambient", Text::tr("Ambient light"), DIORAMA_FIELD(ambient)).color();
    rows.add("world.colorSpace", Text::tr("Colour space"), DIORAMA_FIELD(colorSpace))
        .choices({{"srgb", Text::tr("sRGB")}, {"raw", Text::tr("Raw (classic OpenGL)")}})
        .hint(Text::tr("sRGB lights in linear colour and encodes the picture. Raw converts nothing."));
    rows.add("activeCamera", Text::tr("Camera"), DIORAMA_FIELD(activeCamera))
        .linksTo(Owner::Camera)
        .hint(Text::tr("The camera that renders the scene."));

    const auto isLinear = [](const World& world) { return world.fog.mode == FogMode::Linear; };
    rows.section(Text::tr("Fog"));
    rows.add("world.fog.mode", Text::tr("Mode"), DIORAMA_FIELD(fog.mode))
        .choices({{"none", Text::tr("None")},
                  {"linear", Text::tr("Linear")},
                  {"exp", Text::tr("Exponential")},
                  {"exp2", Text::tr("Exponential squared")}});
    rows.add("world.fog.color", Text::tr("Colour"), DIORAMA_FIELD(fog.color)).color().when([](const World& world) {
        return world.fog.mode != FogMode::None;
    });
    rows.add("world.fog.start", Text::tr("Start"), DIORAMA_FIELD(fog.start)).metres().when(isLinear);
    rows.add("world.fog.end", Text::tr("End"), DIORAMA_FIELD(fog.end)).metres().when(isLinear);
    rows.add("world.fog.density", Text::tr("Density"), DIORAMA_FIELD(fog.density))
        .range(0, 1e9, 0.001)
        .when([](const World& world) { return world.fog.mode >= FogMode::Exp; });
}

} // namespace diorama
