#pragma once

#include "core/geometry/Math.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"

#include <array>

namespace diorama {

/// How a scene's colours relate to those on the screen.
enum class ColorSpace : uint8_t {
    Srgb, ///< Colours are linear. Colour images are decoded from sRGB, and the picture is encoded to it.
    Raw,  ///< Nothing is converted, as in classic OpenGL.
};
/// How fog thickens with distance, as in glFog().
enum class FogMode : uint8_t { None, Linear, Exp, Exp2 };

/// Fades surfaces to a colour with their distance from the eye.
struct Fog {
    FogMode mode = FogMode::None;
    Vec3 color{0.5};
    double start = 0;      ///< Where linear fog begins, in metres.
    double end = 50;       ///< Where linear fog hides everything, in metres.
    double density = 0.05; ///< How thick exponential fog is, for each metre.
};

/// What the sky is made from: three colours, one panoramic image, or six images on a cube.
enum class SkyKind : uint8_t { None, Gradient, Panorama, Box };
/// The curve that brings light that is brighter than white into the screen's range.
enum class ToneMapping : uint8_t { None, Neutral, Filmic };

/// What surrounds the scene: its backdrop, what surfaces mirror, and the light on metal/roughness materials.
struct Sky {
    SkyKind kind = SkyKind::None;
    Vec3 zenith{0.12, 0.28, 0.65};    ///< A gradient's colour straight up.
    Vec3 horizon{0.7, 0.78, 0.85};    ///< A gradient's colour at the horizon.
    Vec3 ground{0.12, 0.11, 0.1};     ///< A gradient's colour below the horizon.
    TextureId panorama = {};          ///< A panorama's equirectangular image.
    std::array<TextureId, 6> faces{}; ///< A box's images: right, left, top, bottom, front and back.
    double rotation = 0;              ///< Turns a panorama or box about Y, in degrees.
    double intensity = 1;             ///< Multiplies its colours.
    bool visible = true;              ///< Whether it is drawn as the backdrop. It lights the scene either way.
};

/// What the scene file calls each of Sky::faces.
inline constexpr std::array skyFaceKeys{"right", "left", "top", "bottom", "front", "back"};

/// Soft grey surroundings that light metal/roughness materials without being seen.
inline Sky studioSky() {
    return {.kind = SkyKind::Gradient,
            .zenith = {0.3, 0.33, 0.4},
            .horizon = Vec3(0.6),
            .ground = Vec3(0.12),
            .visible = false};
}

/// The most pixels along one side of a rendered picture. PNG and JPEG writers fail a little beyond it.
inline constexpr int largestPictureSide = 65'000;

/// The highest number that a rendered frame may have.
inline constexpr int lastFrameNumber = 10'000'000;

/// The picture that Render Image and `diorama render` make.
struct Output {
    int width = 1280;          ///< In pixels.
    int height = 720;          ///< In pixels.
    int samples = 4;           ///< For each pixel. 1 is no antialiasing.
    bool transparent = false;  ///< Leaves out the background and the sky.
    bool cropped = false;      ///< Renders only the region below.
    Vec2 regionStart{0};       ///< In pixels from the top left.
    Vec2 regionSize{640, 360}; ///< In pixels.
    double frameRate = 24;     ///< Frames a second.
    int firstFrame = 0;        ///< The first frame of a rendered animation.
    int lastFrame = 95;        ///< The last frame of a rendered animation.
    double shutter = 0;        ///< The share of a frame's time over which motion is blurred.
};

/// The unit in which the editor shows lengths. The scene holds them in metres regardless.
enum class LengthUnit : uint8_t { Metres, Centimetres, Millimetres, Kilometres, Inches, Feet };

/// The settings of the scene as a whole.
struct World {
    Vec3 background{0.035, 0.04, 0.05}; ///< The colour where neither a surface nor the sky is drawn.
    Vec3 ambient{0.2};                  ///< Light that reaches every surface from all sides.
    ColorSpace colorSpace = ColorSpace::Srgb;
    ToneMapping toneMapping = ToneMapping::Neutral;
    double exposure = 1;      ///< Multiplies metal/roughness materials and HDR skies before tone mapping.
    int shadowMapSize = 1024; ///< The side of each shadow map, in texels.
    Sky sky;
    Fog fog;
    Output output;
    NodeId activeCamera;                ///< The camera that renders the scene, if one is chosen.
    std::vector<UnknownMember> unknown; ///< What the file held outside its tables that this version does not know.
    LengthUnit lengthUnit = LengthUnit::Metres;
};

/// Decodes one channel by the sRGB curve of IEC 61966-2-1. Both sides run from 0 to 1.
inline double srgbToLinear(double value) {
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
}

/// The inverse of srgbToLinear().
inline double linearToSrgb(double value) {
    return value <= 0.0031308 ? value * 12.92 : 1.055 * std::pow(value, 1 / 2.4) - 0.055;
}

/// The colour that a screen shows for a colour of the scene.
inline Vec3 toDisplay(const Vec3& color, ColorSpace space) {
    return space == ColorSpace::Raw ? color : Vec3(linearToSrgb(color.r), linearToSrgb(color.g), linearToSrgb(color.b));
}

/// The inverse of toDisplay().
inline Vec3 fromDisplay(const Vec3& color, ColorSpace space) {
    return space == ColorSpace::Raw ? color : Vec3(srgbToLinear(color.r), srgbToLinear(color.g), srgbToLinear(color.b));
}

} // namespace diorama
