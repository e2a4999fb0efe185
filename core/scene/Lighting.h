#pragma once

#include "core/scene/View.h"

namespace diorama {

/// The most lights that shine in one picture.
inline constexpr size_t mostLights = 64;

/// The most of them that cast shadows.
inline constexpr size_t mostShadows = 8;

struct PlacedLight {
    NodeId node; ///< None for a studio light.
    Light light;
    Vec3 position{0};
    Vec3 direction{0, 0, -1}; ///< In which it shines.
};

/// Up to `mostLights` of the given light nodes; if there are more, those that give most light to the view.
std::vector<PlacedLight> placeLights(const Scene& scene, const Poses& poses, std::span<const NodeId> ids,
                                     const View& view);

/// What lights a scene that has no light of its own. They follow the view.
std::vector<PlacedLight> studioLights(const View& view);

/// The distance at which attenuation has halved a light, or with no constant term brought it to 1. Infinite if never.
double reachOf(const Light& light);

} // namespace diorama
