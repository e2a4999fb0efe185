#include "core/explain/Illumination.h"

#include "core/Text.h"
#include "core/query/Picking.h"
#include "core/shading/Coverage.h"

namespace diorama {
namespace {

/// The lights that the renderer would use.
std::vector<PlacedLight> lightsOfView(const Scene& scene, const Poses& poses, const View& view) {
    std::vector<NodeId> shown;
    bool hasLights = false;
    scene.walk([&](NodeId id, const Node& node) {
        hasLights |= node.light() != nullptr;
        if (node.light() && poses.isShown(id))
            shown.push_back(id);
    });
    return hasLights ? placeLights(scene, poses, shown, view) : studioLights(view);
}

/// The key and the name of the term for a step. The keys are part of the JSON that `diorama explain` prints.
std::pair<QString, QString> describeStep(const ShadingStep& step, const std::vector<LightShare>& lights) {
    using Kind = ShadingStep::Kind;
    switch (step.kind) {
    case Kind::Unlit: return {"unlit", Text::tr("Unlit colour")};
    case Kind::Emission: return {"emission", Text::tr("Emission")};
    case Kind::WorldAmbient: return {"worldAmbient", Text::tr("World: ambient")};
    case Kind::LightAmbient: return {"ambient", Text::tr("%1: ambient").arg(lights[step.light].name)};
    case Kind::LightDiffuse: return {"diffuse", Text::tr("%1: diffuse").arg(lights[step.light].name)};
    case Kind::LightSpecular: return {"specular", Text::tr("%1: specular").arg(lights[step.light].name)};
    case Kind::LightClamp: return {"clamp", Text::tr("Light clamped to 1")};
    case Kind::Shadow: return {"shadow", Text::tr("Shadows")};
    case Kind::Texture: return {"texture", Text::tr("Texture")};
    case Kind::SkyDiffuse: return {"skyLight", Text::tr("Sky: diffuse")};
    case Kind::SkySpecular: return {"reflection", Text::tr("Sky: reflection")};
    case Kind::ToneMapping: return {"toneMapping", Text::tr("Exposure and tone mapping")};
    case Kind::Refraction: return {"refraction", Text::tr("Refraction of the sky")};
    case Kind::Reflection: return {"reflection", Text::tr("Reflection of the sky")};
    case Kind::Fog: return {"fog", Text::tr("Fog")};
    case Kind::ColorClamp: return {"clamp", Text::tr("Colour clamped to 1")};
    }
    return {};
}

} // namespace

Illumination::Illumination(const Scene& scene, const Poses& poses, const View& view)
    : m_scene(scene), m_poses(poses), m_shader(scene, view, lightsOfView(scene, poses, view)) {
    size_t shadowLights = 0;
    for (const PlacedLight& placed : m_shader.lights()) {
        m_castsShadows.push_back(placed.light.shadows && shadowLights < maxShadowLights);
        if (placed.light.shadows)
            ++shadowLights;
    }
    if (shadowLights > 0)
        m_sceneSize = 2 * meshBounds(scene, poses, scene.children({})).radius();
}

ExplainedPoint Illumination::shade(const Fragment& fragment) const {
    const std::vector<PlacedLight>& lights = m_shader.lights();
    std::vector<Shadow> shadows(lights.size());
    const ShadedPoint shaded = m_shader.shade(fragment, [&](size_t index, const LightArrival& arrival) {
        if (m_castsShadows[index])
            shadows[index] = findShadow(lights[index], arrival, fragment);
        return shadows[index].visibility;
    });

    ExplainedPoint explained;
    explained.normal = shaded.normal;
    for (size_t index = 0; index < shaded.lights.size(); ++index) {
        const LightResponse& response = shaded.lights[index];
        const NodeId node = lights[index].node;
        explained.lights.push_back(
            {.node = node,
             .name = node ? m_scene.nodes[node].name : Text::tr("Studio light %1").arg(index + 1),
             .toLight = response.arrival.toLight,
             .distance = response.arrival.distance,
             .facing = response.normalDotLight,
             .attenuation = response.arrival.attenuation,
             .spot = response.arrival.spotFactor,
             .shadow = response.visibility,
             .blocker = shadows[index].blocker,
             .ambient = response.ambient,
             .diffuse = response.diffuse,
             .specular = response.specular});
    }
    for (const ShadingStep& step : shaded.steps) {
        const auto [key, name] = describeStep(step, explained.lights);
        explained.breakdown.add(key, name, step.value);
    }
    return explained;
}

// The rays start as far off the surface, and spread as wide, as the taps of shadows.glsl do. They agree with the shadow
// map to within the size of one of its texels.
Illumination::Shadow Illumination::findShadow(const PlacedLight& placed, const LightArrival& arrival,
                                              const Fragment& fragment) const {
    const Light& light = placed.light;
    const bool isLocal = std::isfinite(arrival.distance);
    // A narrow spot light has one map for its cone. Other local lights have a cube of maps, each 90° wide.
    const double slope =
        light.type == LightType::Spot && !needsShadowCube(light) ? std::tan(glm::radians(light.cutoff)) : 1;
    const double texelSize = (isLocal ? 2 * arrival.distance * slope : m_sceneSize) / m_scene.world.shadowMapSize;

    const Vec3& normal = fragment.here.normal;
    const double cosine = glm::dot(normal, arrival.toLight), sine = std::sqrt(std::max(1 - cosine * cosine, 0.0));
    const Vec3 biasInTexels = glm::sign(cosine) * normal * (light.shadowSoftness + 1.5) * sine + arrival.toLight;
    const Vec3 start = fragment.here.point + texelSize * biasInTexels;
    const Mat3 facingLight = rotationMatrix(anglesToward(arrival.toLight));

    // The taps lie on Vogel's spiral, which covers a disk evenly.
    constexpr int taps = 12;
    constexpr double goldenAngle = 137.50776;
    Shadow shadow;
    int unblocked = taps;
    for (int tap = 0; tap < taps; ++tap) {
        const Vec2 offset =
            cosSin(goldenAngle * tap) * std::sqrt((tap + 0.5) / taps) * light.shadowSoftness * texelSize;
        const Vec3 origin = start + facingLight * Vec3(offset, 0);
        const Vec3 toLight = isLocal ? unitOr(placed.position - origin, arrival.toLight) : arrival.toLight;
        const Camera camera{.projection = Projection::Orthographic,
                            .height = texelSize,
                            .nearClip = 0,
                            .farClip = std::min(arrival.distance, 1e15)};
        if (const NodeId blocker = blockerAlong({origin, rotationMatrix(anglesToward(toLight)), camera})) {
            shadow.blocker = blocker;
            --unblocked;
        }
    }
    shadow.visibility = double(unblocked) / taps;
    return shadow;
}

// These are the rules of depthDraws() in ShadowPass.cpp.
bool Illumination::sideCastsShadow(const View& ray, Pick hit, bool isFrontSide) const {
    const Material& style = m_scene.material(m_scene.nodes[hit.node].instance()->material(hit.slot));
    const bool isCulled = style.cull == (isFrontSide ? Cull::Front : Cull::Back);
    const bool hasOwnDraw = drawsSidesApart(m_scene, style) ? !isCulled : isFrontSide;
    // A side casts its shadow whichever way it faces, unless the two have different polygon modes. The ray runs
    // toward the light, so it meets the side that faces away from that.
    const bool facesLight = hit.isFront != isFrontSide;
    if (!hasOwnDraw || (style.frontMode != style.backMode && !facesLight))
        return false;

    hit.isFront = isFrontSide;
    const Fragment fragment(m_scene, m_poses, ray, Vec2(0.5), hit);
    const Material& material = *fragment.surface;
    // Only filled faces cast shadows, and a stipple leaves no holes in those.
    const PolygonMode mode = isFrontSide ? style.frontMode : style.backMode;
    const bool isFilled = mode == PolygonMode::Fill || material.shading == Shading::Custom;
    const double minOpacity = material.alphaCutoff > 0 ? material.alphaCutoff : shadowCastingOpacity;
    return isFilled && !material.isTranslucent() && fragment.opacity() >= minOpacity;
}

NodeId Illumination::blockerAlong(const View& ray) const {
    const auto castsShadows = [this](NodeId id) {
        const MeshInstance& instance = *m_scene.nodes[id].instance();
        return instance.castsShadows && instance.billboard == Billboard::None;
    };
    const Vec2 middle(0.5);
    for (const Pick& hit : pickAll(m_scene, m_poses, ray, middle, true, castsShadows)) {
        // A culled face still casts its shadow.
        const bool isPresent = hit.absence == Absence::None || hit.absence == Absence::Culled;
        if (!isPresent || hit.primitive != Primitive::Triangles)
            continue;
        if (sideCastsShadow(ray, hit, true) || sideCastsShadow(ray, hit, false))
            return hit.node;
    }
    return {};
}

} // namespace diorama
