#include "core/edit/PropertyEdits.h"

#include "core/Text.h"
#include "core/animation/Curves.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/property/KnownProperties.h"
#include "core/shading/Lighting.h"

namespace diorama {
namespace {

/// Gives a track of angles the same rotations in another order.
void reorderAngles(Track& track, RotationOrder from, RotationOrder to) {
    for (Keyframe& keyframe : track.keys) {
        // Staying near the old angles keeps whole turns, such as a spin from 0° to 360°.
        const Vec3 angles(keyframe.value);
        keyframe.value = Vec4(anglesOf(rotationMatrix(angles, from), to, angles), 0);
        keyframe.slopes.reset();
    }
}

void changeRotationOrders(Transaction& edit, const std::vector<Assignment>& assignments) {
    const auto rest = edit.atRest();
    const Scene& scene = edit.scene();
    std::map<uint32_t, RotationOrder> newOrders;
    std::vector<std::pair<NodeId, Transform>> transforms;
    for (const auto& [id, value] : assignments) {
        Transform transform = scene.nodes[{id}].transform;
        const auto order = RotationOrder(std::get<double>(properties::rotationOrder().clamped(value)));
        if (order == transform.order)
            continue;
        transform.rotation = anglesOf(rotationMatrix(transform.rotation, transform.order), order, transform.rotation);
        transform.order = order;
        transforms.emplace_back(NodeId{id}, transform);
        newOrders[id] = order;
    }

    alterTracks(edit, [&](std::vector<Track>& tracks) {
        for (Track& track : tracks) {
            if (track.property != &properties::rotation() || track.isQuaternion || !newOrders.contains(track.target))
                continue;
            reorderAngles(track, rotationOrderOf(scene, track), newOrders[track.target]);
            edit.warn(Text::tr("“%1” is turned as before at each key, but may take another way between them.")
                          .arg(scene.nodes[{track.target}].name));
        }
    });
    setTransforms(edit, transforms);
}

/// Whether a light's highlights are grey, or its own colour at another strength.
bool highlightsGoWithColor(const Light& light) {
    const bool isGrey = light.specular == Vec3(light.specular.r);
    const double tolerance = 1e-3 * glm::length(light.specular) * glm::length(light.diffuse);
    return isGrey || glm::length(glm::cross(light.specular, light.diffuse)) <= tolerance;
}

bool hasTrack(const Scene& scene, const Property& property, uint32_t id) {
    return std::ranges::any_of(scene.animations.ids(),
                               [&](AnimationId clip) { return findTrack(scene.animations[clip], property, id); });
}

/// The specular colours that go with the lights' new colours. An animated colour changes alone, since highlights that
/// stood still would not match its other keyframes.
std::vector<Assignment> highlightsFor(const Scene& scene, const std::vector<Assignment>& colors) {
    std::vector<Assignment> highlights;
    for (const auto& [id, value] : colors) {
        const Light& light = *scene.nodes[{id}].light();
        const Vec3& color = std::get<Vec3>(value);
        if (color == light.diffuse || !highlightsGoWithColor(light) || hasTrack(scene, properties::lightColor(), id))
            continue;
        const double strength = largest(light.diffuse) > 0 ? largest(light.specular) / largest(light.diffuse) : 1;
        highlights.push_back({id, withoutNoise(color * strength)});
    }
    return highlights;
}

/// The attenuations for directional lights that are about to become lamps and would not fade.
std::vector<Assignment> fadingFor(const Scene& scene, const std::vector<Assignment>& types) {
    constexpr double reachOfNewLamp = 5;
    std::vector<Assignment> attenuations;
    for (const auto& [id, value] : types) {
        const Light& light = *scene.nodes[{id}].light();
        const bool becomesLamp = light.type == LightType::Directional && value != Value(double(light.type));
        if (becomesLamp && !std::isfinite(reachOf(light)))
            attenuations.push_back({id, attenuationForReach(light, reachOfNewLamp)});
    }
    return attenuations;
}

} // namespace

void changeProperty(Transaction& edit, const Property& property, std::vector<Assignment> assignments) {
    const Scene& scene = edit.scene();
    std::erase_if(assignments, [&](const Assignment& each) { return !property.appliesTo(scene, each.id); });
    if (&property == &properties::rotationOrder()) {
        changeRotationOrders(edit, assignments);
        return;
    }
    if (&property == &properties::lightColor())
        edit.set(properties::lightSpecular(), highlightsFor(scene, assignments));
    if (&property == &properties::lightType())
        edit.set(properties::lightAttenuation(), fadingFor(scene, assignments));
    edit.set(property, std::move(assignments));
}

} // namespace diorama
