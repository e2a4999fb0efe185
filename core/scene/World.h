#pragma once

#include "core/geometry/Math.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"

#include <array>

namespace diorama {

enum class ColorSpace : uint8_t { Srgb, Raw };
enum class FogMode : uint8_t { None, Linear, Exp, Exp2 };

struct Fog {
    FogMode mode = FogMode::None;
    Vec3 color{0.5};
    double start = 0;
    double end = 50;
    double density = 0.05;
};

enum class SkyKind : uint8_t { None, Gradient, Panorama, Box };
enum class ToneMapping : uint8_t { None, Neutral, Filmic };

/// What surrounds the scene: its backdrop, what surfaces mirror, and the light on metal/roughness materials.
struct Sky {
    SkyKind kind = SkyKind::None;
    Vec3 zenith{0.12, 0.28, 0.65};
    Vec3 horizon{0.7, 0.78, 0.85};
    Vec3 ground{0.12, 0.11, 0.1};
    TextureId panorama = {};          ///< Equirectangular.
    std::array<TextureId, 6> faces{}; ///< Right, left, top, bottom, front and back.
    double rotation = 0;              ///< About Y.
    double intensity = 1;
    bool visible = true;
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

/// PNG and JPEG writers stop near here.
inline constexpr int largestPictureSide = 65'000;

inline constexpr int lastFrameNumber = 10'000'000;

/// The picture that Render Image and `diorama render` make.
struct Output {
    int width = 1280;
    int height = 720;
    int samples = 4;
    bool transparent = false;
    bool cropped = false;
    Vec2 regionStart{0}; ///< In pixels from the top left.
    Vec2 regionSize{640, 360};
    double frameRate = 24;
    int firstFrame = 0;
    int lastFrame = 95;
    double shutter = 0; ///< The share of a frame's time over which motion is blurred.
};

/// The settings of the scene as a whole.
struct World {
    Vec3 background{0.035, 0.04, 0.05};
    Vec3 ambient{0.2};
    ColorSpace colorSpace = ColorSpace::Srgb;
    ToneMapping toneMapping = ToneMapping::Neutral;
    double exposure = 1;
    int shadowMapSize = 1024;
    Sky sky;
    Fog fog;
    Output output;
    NodeId activeCamera;
    std::vector<UnknownMember> unknown;
};

inline double srgbToLinear(double value) {
    return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
}

inline double linearToSrgb(double value) {
    return value <= 0.0031308 ? value * 12.92 : 1.055 * std::pow(value, 1 / 2.4) - 0.055;
}

/// The colour that a screen shows for a colour of the scene.
inline Vec3 toDisplay(const Vec3& color, ColorSpace space) {
    return space == ColorSpace::Raw ? color : Vec3(linearToSrgb(color.r), linearToSrgb(color.g), linearToSrgb(color.b));
}

inline Vec3 fromDisplay(const Vec3& color, ColorSpace space) {
    return space == ColorSpace::Raw ? color : Vec3(srgbToLinear(color.r), srgbToLinear(color.g), srgbToLinear(color.b));
}

} // namespace diorama
