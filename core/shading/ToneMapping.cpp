#include "core/shading/ToneMapping.h"

namespace diorama {
namespace {

/// Krzysztof Narkowicz's fit to the ACES curve, with his factor of 0.6 that keeps the original's brightness.
Vec3 filmicCurve(Vec3 color) {
    color *= 0.6;
    return color * (2.51 * color + 0.03) / (color * (2.43 * color + 0.59) + 0.14);
}

/// Khronos PBR Neutral. It keeps colours below a knee, and above it compresses them and fades them toward white.
Vec3 neutralCurve(Vec3 color) {
    constexpr double knee = 0.76, desaturation = 0.15;
    // This takes off the 4% that every non-metal reflects, gently near black.
    const double darkest = -largest(-color);
    color -= darkest < 0.08 ? darkest - 6.25 * darkest * darkest : 0.04;

    const double peak = std::max(largest(color), knee);
    const double compressedPeak = 1 - (1 - knee) * (1 - knee) / (peak + 1 - 2 * knee);
    const double saturation = 1 / (desaturation * (peak - compressedPeak) + 1);
    return glm::mix(Vec3(compressedPeak), color * compressedPeak / peak, saturation);
}

} // namespace

Vec3 toneMapped(const World& world, const Vec3& color) {
    if (world.colorSpace == ColorSpace::Raw)
        return color;
    const Vec3 exposed = color * world.exposure;
    switch (world.toneMapping) {
    case ToneMapping::Filmic: return filmicCurve(exposed);
    case ToneMapping::Neutral: return neutralCurve(exposed);
    case ToneMapping::None: break;
    }
    return exposed;
}

} // namespace diorama
