#include "core/shading/Lighting.h"

#include <algorithm>

namespace diorama {
namespace {

/// The linear sRGB colour of a black body, at a luminance of 1. Its chromaticity comes from Krystek's fit to the
/// Planckian locus in CIE 1960 (u, v), from "An algorithm to calculate correlated colour temperature" (1985).
Vec3 blackBodyColor(double kelvin) {
    const double t = kelvin;
    const double u =
        (0.860117757 + 1.54118254e-4 * t + 1.28641212e-7 * t * t) / (1 + 8.42420235e-4 * t + 7.08145163e-7 * t * t);
    constexpr double vAtZero = 0.317398726; // NOLINT(modernize-use-std-numbers): it is near 1 / π only by chance.
    const double v =
        (vAtZero + 4.22806245e-5 * t + 4.20481691e-8 * t * t) / (1 - 2.89741816e-5 * t + 1.61456053e-7 * t * t);
    const Vec3 xyz(1.5 * u / v, 1, (4 - u - 10 * v) / (2 * v));
    const Mat3 xyzToSrgb({3.2406, -0.9689, 0.0557}, {-1.5372, 1.8758, -0.2040}, {-0.4986, 0.0415, 1.0570});
    return glm::max(xyzToSrgb * xyz, 0.0);
}

/// A light's strength at the point of the line of sight that is nearest to it.
double influence(const PlacedLight& placed, const View& view) {
    const Light& light = placed.light;
    const double strength = largest(light.ambient + light.diffuse + light.specular * 0.25) * light.intensity;
    if (light.type == LightType::Directional)
        return strength;
    const double depth = std::clamp(view.depthOf(placed.position), view.nearClip(), view.farClip());
    const double distance = glm::distance(placed.position, view.eye + view.forward() * depth);
    const double share = light.type == LightType::Spot ? std::min(1.0, 1 - cosSin(light.cutoff).x) : 1;
    return strength * share / std::max(glm::dot(light.attenuation, Vec3(1, distance, distance * distance)), 1e-9);
}

} // namespace

std::vector<PlacedLight> placeLights(const Scene& scene, const Poses& poses, std::span<const NodeId> ids,
                                     const View& view) {
    std::vector<PlacedLight> lights;
    for (const NodeId id : ids)
        lights.push_back({id, withTemperatureApplied(*scene.nodes[id].light()), poses.position(id),
                          -orientationOf(poses.matrix(id))[2]});
    if (lights.size() > maxLights) {
        std::ranges::stable_sort(lights, std::greater(),
                                 [&](const PlacedLight& each) { return influence(each, view); });
        lights.resize(maxLights);
    }
    return lights;
}

double clampedPower(double base, double exponent) {
    if (base > 0)
        return std::pow(base, exponent);
    return exponent == 0 ? 1 : 0;
}

LightArrival arrivalAt(const PlacedLight& placed, const Vec3& point) {
    const Light& light = placed.light;
    if (light.type == LightType::Directional)
        return {-placed.direction};

    const double distance = std::max(glm::distance(placed.position, point), 1e-18);
    const double divisor = glm::dot(light.attenuation, Vec3(1, distance, distance * distance));
    LightArrival arrival{(placed.position - point) / distance, distance, 1 / std::max(divisor, 1e-12)};
    if (light.type == LightType::Spot && light.cutoff < 180) {
        const double cosineFromAxis = -glm::dot(arrival.toLight, placed.direction);
        const bool isInCone = cosineFromAxis >= cosSin(light.cutoff).x;
        arrival.spotFactor = isInCone ? clampedPower(cosineFromAxis, light.exponent) : 0;
    }
    return arrival;
}

std::vector<PlacedLight> studioLights(const View& view) {
    const auto lightFrom = [&](const Vec3& side, const Vec3& color, double specular) {
        return PlacedLight{{},
                           {.type = LightType::Directional, .diffuse = color, .specular = Vec3(specular)},
                           view.eye,
                           -glm::normalize(view.orientation * side)};
    };
    return {lightFrom({-0.5, 0.7, 0.7}, {0.75, 0.73, 0.7}, 0.6), lightFrom({0.8, -0.1, 0.5}, {0.18, 0.19, 0.22}, 0.1)};
}

double reachOf(const Light& light) {
    // The positive root of quadratic · d² + linear · d = level, in a form that also holds when `quadratic` is zero.
    const double constant = light.attenuation.x, linear = light.attenuation.y, quadratic = light.attenuation.z;
    const double level = constant > 0 ? constant : 1;
    return 2 * level / (linear + std::sqrt(linear * linear + 4 * quadratic * level));
}

Vec3 attenuationForReach(const Light& light, double reach) {
    if (const double present = reachOf(light); std::isfinite(present)) {
        const double ratio = present / reach;
        return light.attenuation * Vec3(1, ratio, ratio * ratio);
    }
    const double constant = light.attenuation.x;
    return {constant, 0, (constant > 0 ? constant : 1) / (reach * reach)};
}

Light withTemperatureApplied(Light light) {
    const double neutral = Light().temperature;
    if (light.temperature == neutral)
        return light;
    const Vec3 relative = blackBodyColor(light.temperature) / blackBodyColor(neutral);
    const Vec3 tint = relative / largest(relative);
    light.ambient *= tint;
    light.diffuse *= tint;
    light.specular *= tint;
    light.temperature = neutral;
    return light;
}

} // namespace diorama
