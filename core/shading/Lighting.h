#pragma once

#include "core/scene/View.h"

namespace diorama {

/// The most lights that shine in one picture.
inline constexpr size_t maxLights = 64;

/// The most of them that cast shadows.
inline constexpr size_t maxShadowLights = 8;

/// Whether a light's shadows need the six maps of a cube. One map serves a directional light or a narrow spot light.
inline bool needsShadowCube(const Light& light) {
    constexpr double widestSingleMapCutoff = 60;
    return light.type == LightType::Point || (light.type == LightType::Spot && light.cutoff > widestSingleMapCutoff);
}

/// A light where it stands in the world.
struct PlacedLight {
    NodeId node; ///< None for a studio light.
    Light light; ///< Its colours already hold its temperature.
    Vec3 position{0};
    Vec3 direction{0, 0, -1}; ///< The direction in which it shines.
};

/// How a light arrives at a point, whatever the surface there.
struct LightArrival {
    Vec3 toLight{0};            ///< A unit vector.
    double distance = infinity; ///< In metres. A directional light is infinitely far away.
    double attenuation = 1;     ///< The factor by which distance dims it.
    double spotFactor = 1;      ///< The factor by which a spot light's cone dims it.
};

/// OpenGL's attenuation and spot light formulas at a point of the world.
LightArrival arrivalAt(const PlacedLight& placed, const Vec3& point);

/// A power as OpenGL's lighting takes it: a negative base counts as zero, and zero to the power zero is 1.
double clampedPower(double base, double exponent);

/// Up to `maxLights` of the given light nodes; if there are more, those that give most light to the view.
std::vector<PlacedLight> placeLights(const Scene& scene, const Poses& poses, std::span<const NodeId> ids,
                                     const View& view);

/// What lights a scene that has no light of its own. They follow the view.
std::vector<PlacedLight> studioLights(const View& view);

/// The distance in metres at which attenuation has halved a light. If it has no constant term, the distance at which
/// the attenuation is 1. Infinite for a light that does not fade.
double reachOf(const Light& light);

/// The attenuation that gives the light that reachOf(). A light that already fades keeps the shape of its curve.
Vec3 attenuationForReach(const Light& light, double reach);

/// The light with its temperature multiplied into its three colours, and set back to the one that changes nothing.
Light withTemperatureApplied(Light light);

} // namespace diorama
