#include "core/scene/Lighting.h"

#include <algorithm>

namespace diorama {
namespace {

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
        lights.push_back({id, *scene.nodes[id].light(), poses.position(id), -orientationOf(poses.matrix(id))[2]});
    if (lights.size() > mostLights) {
        std::ranges::stable_sort(lights, std::greater(),
                                 [&](const PlacedLight& each) { return influence(each, view); });
        lights.resize(mostLights);
    }
    return lights;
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
    const Vec3& k = light.attenuation;
    const double level = k.x > 0 ? k.x : 1;
    return 2 * level / (k.y + std::sqrt(k.y * k.y + 4 * k.z * level));
}

} // namespace diorama
