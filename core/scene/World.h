#pragma once

#include "core/geometry/Math.h"
#include "core/scene/Entry.h"
#include "core/scene/Id.h"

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

/// The settings of the scene as a whole.
struct World {
    Vec3 background{0.035, 0.04, 0.05};
    Vec3 ambient{0.2};
    ColorSpace colorSpace = ColorSpace::Srgb;
    Fog fog;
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
