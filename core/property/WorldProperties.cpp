#include "core/property/PropertyRows.h"

namespace diorama {
namespace {

void addSkyRows(PropertyRows<World>& rows) {
    const auto skyIs = [](SkyKind kind) { return [kind](const World& world) { return world.sky.kind == kind; }; };
    const auto hasSky = [](const World& world) { return world.sky.kind != SkyKind::None; };
    rows.section(Text::tr("Sky"));
    rows.add("world.sky.type", Text::tr("Sky"), DIORAMA_FIELD(sky.kind))
        .choices({{"none", Text::tr("None")},
                  {"gradient", Text::tr("Gradient")},
                  {"panorama", Text::tr("Panorama")},
                  {"box", Text::tr("Six images")}})
        .hint(Text::tr("The backdrop, which surfaces mirror and which lights metal/roughness materials."));
    rows.add("world.sky.zenith", Text::tr("Zenith"), DIORAMA_FIELD(sky.zenith)).color().when(skyIs(SkyKind::Gradient));
    rows.add("world.sky.horizon", Text::tr("Horizon"), DIORAMA_FIELD(sky.horizon))
        .color()
        .when(skyIs(SkyKind::Gradient));
    rows.add("world.sky.ground", Text::tr("Ground"), DIORAMA_FIELD(sky.ground)).color().when(skyIs(SkyKind::Gradient));
    rows.add("world.sky.panorama", Text::tr("Image"), DIORAMA_FIELD(sky.panorama))
        .linksTo(Owner::Texture)
        .hint(Text::tr("An equirectangular image, twice as wide as it is high. It may be HDR."))
        .when(skyIs(SkyKind::Panorama));
    const std::array labels{Text::tr("Right"),  Text::tr("Left"),  Text::tr("Top"),
                            Text::tr("Bottom"), Text::tr("Front"), Text::tr("Back")};
    for (size_t face = 0; face < skyFaceKeys.size(); ++face)
        rows.add(QString("world.sky.faces.") + skyFaceKeys[face], labels[face],
                 [face](auto& world) -> auto& { return world.sky.faces[face]; })
            .linksTo(Owner::Texture)
            .hint(Text::tr("Choosing one of a set such as posx, negx and so on loads all six."))
            .when(skyIs(SkyKind::Box));
    rows.add("world.sky.rotation", Text::tr("Rotation"), DIORAMA_FIELD(sky.rotation))
        .degrees()
        .when([](const World& world) { return world.sky.kind == SkyKind::Panorama || world.sky.kind == SkyKind::Box; });
    rows.add("world.sky.intensity", Text::tr("Intensity"), DIORAMA_FIELD(sky.intensity)).range(0, 1e6).when(hasSky);
    rows.add("world.sky.visible", Text::tr("As backdrop"), DIORAMA_FIELD(sky.visible)).when(hasSky);
}

void addOutputProperties(std::vector<Property>& table) {
    const auto isCropped = [](const Output& output) { return output.cropped; };
    PropertyRows<Output> rows(table, Owner::Output);
    rows.section(Text::tr("Picture"));
    rows.add("output.width", Text::tr("Width"), DIORAMA_FIELD(width)).pixels(1, largestPictureSide, 2);
    rows.add("output.height", Text::tr("Height"), DIORAMA_FIELD(height)).pixels(1, largestPictureSide, 2);
    rows.add("output.samples", Text::tr("Samples"), DIORAMA_FIELD(samples))
        .range(1, 4096, 0.1)
        .hint(Text::tr("1 is no antialiasing. Above 4, that many frames are drawn and averaged."));
    rows.add("output.transparent", Text::tr("Transparent"), DIORAMA_FIELD(transparent))
        .hint(Text::tr("Leaves out the background and the sky."));
    rows.add("output.cropped", Text::tr("Only a region"), DIORAMA_FIELD(cropped));
    rows.add("output.regionStart", Text::tr("Top left"), DIORAMA_FIELD(regionStart))
        .pixels(0, largestPictureSide, 1)
        .when(isCropped);
    rows.add("output.regionSize", Text::tr("Size"), DIORAMA_FIELD(regionSize))
        .pixels(1, largestPictureSide, 1)
        .components({Text::tr("W", "width"), Text::tr("H", "height")})
        .when(isCropped);
    rows.section(Text::tr("Animation"));
    rows.add("output.frameRate", Text::tr("Frame rate"), DIORAMA_FIELD(frameRate))
        .range(0.001, 1000, 0.1)
        .hint(Text::tr("Frames in a second. Keys snap to them."));
    rows.add("output.firstFrame", Text::tr("First frame"), DIORAMA_FIELD(firstFrame)).range(0, lastFrameNumber, 0.2);
    rows.add("output.lastFrame", Text::tr("Last frame"), DIORAMA_FIELD(lastFrame)).range(0, lastFrameNumber, 0.2);
    rows.add("output.shutter", Text::tr("Motion blur"), DIORAMA_FIELD(shutter))
        .fraction()
        .hint(Text::tr("The share of each frame's time for which the shutter is open."));
}

} // namespace

void addWorldProperties(std::vector<Property>& table) {
    PropertyRows<World> rows(table, Owner::World);
    rows.section(Text::tr("World"));
    rows.add("world.background", Text::tr("Background"), DIORAMA_FIELD(background)).color();
    rows.add("world.ambient", Text::tr("Ambient light"), DIORAMA_FIELD(ambient)).color();
    rows.add("world.colorSpace", Text::tr("Colour space"), DIORAMA_FIELD(colorSpace))
        .choices({{"srgb", Text::tr("sRGB")}, {"raw", Text::tr("Raw (classic OpenGL)")}})
        .hint(Text::tr("sRGB lights in linear colour and encodes the picture. Raw converts nothing."))
        .classicOnly();
    const auto isSrgb = [](const World& world) { return world.colorSpace == ColorSpace::Srgb; };
    rows.add("world.toneMapping", Text::tr("Tone mapping"), DIORAMA_FIELD(toneMapping))
        .choices({{"none", Text::tr("None")}, {"neutral", Text::tr("Neutral")}, {"filmic", Text::tr("Filmic")}})
        .hint(Text::tr("How the highlights of metal/roughness materials and HDR skies are brought into range."))
        .when(isSrgb);
    rows.add("world.exposure", Text::tr("Exposure"), DIORAMA_FIELD(exposure))
        .range(0, 1e6)
        .hint(Text::tr("Multiplies metal/roughness materials and HDR skies before tone mapping."))
        .when(isSrgb);
    rows.add("world.shadowMapSize", Text::tr("Shadow maps"), DIORAMA_FIELD(shadowMapSize))
        .pixels(128, 4096, 8)
        .hint(Text::tr("Larger maps give finer shadows."));
    rows.add("activeCamera", Text::tr("Camera"), DIORAMA_FIELD(activeCamera))
        .linksTo(Owner::Camera)
        .hint(Text::tr("The camera that renders the scene."));
    rows.add("world.lengthUnit", Text::tr("Unit"), DIORAMA_FIELD(lengthUnit))
        .choices({{"m", Text::tr("Metres")},
                  {"cm", Text::tr("Centimetres")},
                  {"mm", Text::tr("Millimetres")},
                  {"km", Text::tr("Kilometres")},
                  {"in", Text::tr("Inches")},
                  {"ft", Text::tr("Feet")}})
        .hint(Text::tr("The unit in which lengths are shown and typed. Nothing changes size."))
        .addedLater();

    addSkyRows(rows);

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
        .when([](const World& world) { return world.fog.mode == FogMode::Exp || world.fog.mode == FogMode::Exp2; });
    addOutputProperties(table);
}

} // namespace diorama
