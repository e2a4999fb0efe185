#include "core/explain/Illumination.h"

#include "core/Text.h"

namespace diorama {
namespace {

/// OpenGL takes 0 to the power 0 as 1.
double raised(double base, double exponent) {
    return base > 0 ? std::pow(base, exponent) : double(exponent == 0);
}

} // namespace

Illumination::Illumination(const Scene& scene, const Poses& poses, const View& view)
    : m_scene(scene), m_poses(poses), m_view(view), m_surroundings(scene) {
    std::vector<NodeId> shown;
    bool hasLights = false;
    scene.walk([&](NodeId id, const Node& node) {
        hasLights |= node.light() != nullptr;
        if (node.light() && poses.isShown(id))
            shown.push_back(id);
    });
    size_t shadows = 0;
    for (const PlacedLight& placed : hasLights ? placeLights(scene, poses, shown, view) : studioLights(view))
        m_sources.push_back(
            {placed,
             placed.node ? scene.nodes[placed.node].name : Text::tr("Studio light %1").arg(m_sources.size() + 1),
             placed.light.shadows && shadows++ < mostShadows});
    m_sceneSize = shadows > 0 ? 2 * meshBounds(scene, poses, scene.children({})).radius() : 0;
}

std::vector<LightShare> Illumination::sharesAt(const Vec3& point, const Vec3& normal) const {
    std::vector<LightShare> shares;
    for (const auto& [placed, name, castsShadows] : m_sources) {
        LightShare& share = shares.emplace_back();
        share.node = placed.node;
        share.name = name;
        share.toLight = -placed.direction;
        if (placed.light.type != LightType::Directional) {
            const double d = share.distance = std::max(glm::distance(placed.position, point), 1e-18);
            share.toLight = (placed.position - point) / d;
            share.attenuation = 1 / std::max(glm::dot(placed.light.attenuation, Vec3(1, d, d * d)), 1e-12);
        }
        if (const double centred = -glm::dot(share.toLight, placed.direction);
            placed.light.type == LightType::Spot && placed.light.cutoff < 180)
            share.spot = centred >= cosSin(placed.light.cutoff).x ? raised(centred, placed.light.exponent) : 0;
        share.facing = glm::dot(normal, share.toLight);
    }
    return shares;
}

// The rays start as far off the surface, and spread as wide, as the taps of shadows.glsl do, to within the texel's
// size.
void Illumination::findShadow(const Source& source, const Fragment& fragment, LightShare& share) const {
    const Light& light = source.placed.light;
    const double slope = light.type == LightType::Spot && light.cutoff <= 60 ? std::tan(glm::radians(light.cutoff)) : 1;
    const double texel =
        (std::isfinite(share.distance) ? 2 * share.distance * slope : m_sceneSize) / m_scene.world.shadowMapSize;
    const Vec3& normal = fragment.here.normal;
    const double facing = glm::dot(normal, share.toLight);
    const Vec3 start = fragment.here.point + texel * (glm::sign(facing) * normal * (light.shadowSoftness + 1.5) *
                                                          std::sqrt(std::max(1 - facing * facing, 0.0)) +
                                                      share.toLight);
    const Mat3 across = rotationMatrix(anglesToward(share.toLight));
    const auto casts = [this](NodeId id) {
        const MeshInstance& instance = *m_scene.nodes[id].instance();
        return instance.castsShadows && instance.billboard == Billboard::None;
    };
    constexpr int taps = 12;
    int open = taps;
    for (int tap = 0; tap < taps; ++tap) {
        const Vec3 eye =
            start +
            across * Vec3(cosSin(137.50776 * tap) * std::sqrt((tap + 0.5) / taps) * light.shadowSoftness * texel, 0);
        const Vec3 toLight =
            std::isfinite(share.distance) ? unitOr(source.placed.position - eye, share.toLight) : share.toLight;
        const View ray{eye,
                       rotationMatrix(anglesToward(toLight)),
                       {.projection = Projection::Orthographic,
                        .height = texel,
                        .nearClip = 0,
                        .farClip = std::min(share.distance, 1e15)}};
        for (const Pick& hit : pickAll(m_scene, m_poses, ray, Vec2(0.5), true, casts)) {
            if ((hit.absence != Absence::None && hit.absence != Absence::Culled) ||
                hit.primitive != Primitive::Triangles)
                continue;
            const Fragment blocker(m_scene, m_poses, ray, Vec2(0.5), hit);
            if (blocker.surface->isTranslucent() || blocker.isLeftOut() ||
                (blocker.surface->alphaCutoff == 0 && blocker.opacity() < 0.5))
                continue;
            share.blocker = hit.node;
            --open;
            break;
        }
    }
    share.shadow = double(open) / taps;
}

std::pair<Vec3, Vec3> Illumination::lightClassic(const Fragment& fragment, const Fragment::Vertex& at,
                                                 std::vector<LightShare>& shares) const {
    const Material& material = *fragment.surface;
    const Vec3 ambient = fragment.hasColors ? Vec3(at.color) : material.effectiveAmbient(),
               diffuse = fragment.hasColors ? Vec3(at.color) : material.diffuse;
    const Vec3 toEye = unitOr(m_view.eye - at.point, Vec3(0));
    Vec3 primary = ambient * m_scene.world.ambient + (fragment.has(MapSlot::Emission) ? Vec3(0) : material.emission),
         secondary(0);
    for (size_t i = 0; i < shares.size(); ++i) {
        LightShare& share = shares[i];
        const Light& light = m_sources[i].placed.light;
        const double strength = light.intensity * share.attenuation * share.spot;
        const double alignment = material.specularModel == SpecularModel::Phong
                                     ? glm::dot(glm::reflect(-share.toLight, at.normal), toEye)
                                     : glm::dot(at.normal, unitOr(share.toLight + toEye, Vec3(0)));
        share.ambient = strength * light.ambient * ambient;
        share.diffuse = strength * share.shadow * std::max(share.facing, 0.0) * light.diffuse * diffuse;
        share.specular = strength * share.shadow * (share.facing > 0 ? raised(alignment, material.shininess) : 0) *
                         light.specular * material.specular;
        primary += share.ambient + share.diffuse;
        secondary += share.specular;
    }
    return {primary, secondary};
}

void Illumination::addShares(Shaded& shaded) {
    for (const LightShare& share : shaded.lights) {
        shaded.tally.add("ambient", Text::tr("%1: ambient").arg(share.name), share.ambient);
        shaded.tally.add("diffuse", Text::tr("%1: diffuse").arg(share.name), share.diffuse);
        shaded.tally.add("specular", Text::tr("%1: specular").arg(share.name), share.specular);
    }
}

void Illumination::addClassic(const Fragment& fragment, Shaded& shaded) const {
    const Material& material = *fragment.surface;
    const auto clamped = [&](std::pair<Vec3, Vec3> sums) {
        const double most = m_scene.world.colorSpace == ColorSpace::Raw ? 1 : infinity;
        return std::pair(glm::min(sums.first, most), glm::min(sums.second, most));
    };
    const Fragment::Vertex pixel{fragment.here.point, shaded.normal, fragment.here.color};
    auto [primary, secondary] = clamped(lightClassic(fragment, pixel, shaded.lights));
    Vec3 primaryShade(1), secondaryShade(1);
    if (material.shading == Shading::Flat || material.shading == Shading::Gouraud) {
        // The corners' light is blended, then dimmed as much as shadows dim this pixel's own.
        std::vector<LightShare> unshadowed = sharesAt(pixel.point, pixel.normal);
        const auto open = clamped(lightClassic(fragment, pixel, unshadowed));
        primaryShade = (primary + 1e-12) / (open.first + 1e-12);
        secondaryShade = (secondary + 1e-30) / (open.second + 1e-30);
        primary = secondary = Vec3(0);
        for (LightShare& share : shaded.lights)
            share.ambient = share.diffuse = share.specular = Vec3(0);
        const Vec3 weights = material.shading == Shading::Flat ? Vec3(0, 0, 1) : fragment.hit.weights;
        for (int i = 0; i < 3; ++i) {
            Fragment::Vertex corner = fragment.corners[i];
            corner.normal *= fragment.style->twoSided && !fragment.hit.isFront ? -1 : 1;
            std::vector<LightShare> shares = sharesAt(corner.point, corner.normal);
            const auto sums = clamped(lightClassic(fragment, corner, shares));
            primary += sums.first * weights[i];
            secondary += sums.second * weights[i];
            for (size_t light = 0; light < shares.size(); ++light)
                for (const auto part : {&LightShare::ambient, &LightShare::diffuse, &LightShare::specular})
                    shaded.lights[light].*part += shares[light].*part * weights[i];
        }
    }
    Tally& tally = shaded.tally;
    tally.add("emission", Text::tr("Emission"), material.emission * Vec3(fragment.texel(MapSlot::Emission)));
    const Vec3 glow = fragment.has(MapSlot::Emission) ? tally.color() : Vec3(0);
    tally.add("worldAmbient", Text::tr("World: ambient"),
              m_scene.world.ambient * (fragment.hasColors ? Vec3(fragment.here.color) : material.effectiveAmbient()));
    addShares(shaded);
    tally.become("clamp", Text::tr("Light clamped to 1"), primary + secondary + glow);
    primary *= primaryShade;
    secondary *= secondaryShade;
    tally.become("shadow", Text::tr("Shadows"), primary + secondary + glow);
    tally.become("texture", Text::tr("Texture"),
                 Vec3(fragment.textured({primary, 1})) + secondary * Vec3(fragment.texel(MapSlot::Specular)) + glow);
}

// As lighting.glsl and pbr.glsl do it.
void Illumination::addMetalRoughness(const Fragment& fragment, Shaded& shaded) const {
    const Material& material = *fragment.surface;
    const Vec3 base = glm::min(Vec3(fragment.textured(Vec4(material.diffuse, 1) * fragment.here.color)), 1.0);
    const double metallic = material.metallic * fragment.texel(MapSlot::Metallic).b,
                 roughness = material.roughness * fragment.texel(MapSlot::Roughness).g;
    const Vec3 &normal = shaded.normal, toEye = unitOr(m_view.eye - fragment.here.point, normal);
    const Vec3 headOn = glm::mix(glm::min(0.04 * material.glossTint, 1.0), base, metallic),
               matt = base * (1 - metallic);
    const double seen = glm::dot(normal, toEye), sheenRoughness = std::max(material.sheenRoughness, 0.1),
                 smoothness = 1 - roughness;

    const double grazing = std::min(smoothness * smoothness, std::exp2(-9.28 * std::max(seen, 0.0))) * smoothness +
                           0.0425 - 0.0275 * roughness;
    const double scale = 1.04 * (1 - grazing) - 0.572 * roughness, bias = 1.04 * grazing + 0.022 * roughness - 0.04,
                 lost = 1 - scale - bias;
    const Vec3 once = headOn * scale + bias, mean = glm::mix(headOn, Vec3(1), 1.0 / 21),
               again = once * mean * lost / (1.0 - mean * lost);
    const Vec3 sheen =
        material.sheen * glm::mix(0.25 * sheenRoughness, 0.7, std::pow(1 - std::min(std::abs(seen), 0.999), 2));
    const double occlusion = fragment.texel(MapSlot::Occlusion).r;
    const Vec3 mirrors = occlusion * once, scatters = occlusion * (again + matt * (1.0 - once - again) + sheen);

    for (size_t i = 0; i < shaded.lights.size(); ++i) {
        LightShare& share = shaded.lights[i];
        const Light& light = m_sources[i].placed.light;
        const double strength = light.intensity * share.attenuation * share.spot;
        const Vec3 halfway = unitOr(share.toLight + toEye, normal);
        const double nl = std::max(share.facing, 0.0), nv = std::max(seen, 1e-4), nh = glm::dot(normal, halfway);
        const double a2 = std::pow(std::max(roughness, 0.05), 4), spread = nh * nh * (a2 - 1) + 1,
                     sharpness = 1 / (sheenRoughness * sheenRoughness);
        const double visibility =
            0.5 / (nl * std::sqrt(glm::mix(nv * nv, 1.0, a2)) + nv * std::sqrt(glm::mix(nl * nl, 1.0, a2)));
        const Vec3 fresnel = glm::mix(headOn, Vec3(1), raised(1 - glm::dot(toEye, halfway), 5)),
                   arriving = strength * share.shadow * nl * light.diffuse;
        share.ambient = strength * light.ambient * (mirrors + scatters);
        share.diffuse = arriving * (1.0 - fresnel) * matt;
        share.specular = arriving * (fresnel * visibility * a2 / (spread * spread) +
                                     material.sheen * (2 + sharpness) * raised(1 - nh * nh, sharpness / 2) /
                                         (8 * (nl + nv - nl * nv)));
    }
    Tally& tally = shaded.tally;
    tally.add("emission", Text::tr("Emission"), material.emission * Vec3(fragment.texel(MapSlot::Emission)));
    if (m_surroundings.hasSky()) {
        const Vec3 ray = unitOr(glm::mix(glm::reflect(-toEye, normal), normal, std::pow(roughness, 4)), normal);
        const int lower = std::min(int(roughness * 4), 3);
        const Vec3 sharper = lower == 0 ? m_surroundings.light(ray) : m_surroundings.blurred(ray, lower - 1);
        tally.add("skyLight", Text::tr("Sky: diffuse"), scatters * m_surroundings.blurred(normal, 3));
        tally.add("reflection", Text::tr("Sky: reflection"),
                  mirrors * glm::mix(sharper, m_surroundings.blurred(ray, lower), roughness * 4 - lower));
    } else {
        tally.add("worldAmbient", Text::tr("World: ambient"), m_scene.world.ambient * (mirrors + scatters));
    }
    addShares(shaded);
    tally.become("toneMapping", Text::tr("Exposure and tone mapping"), toneMapped(m_scene.world, tally.color()));
}

void Illumination::addMirroringAndFog(const Fragment& fragment, Shaded& shaded) const {
    const Material& material = *fragment.surface;
    Tally& tally = shaded.tally;
    const Vec3 sight = unitOr(fragment.here.point - m_view.eye, m_view.forward()),
               mirrored = glm::reflect(sight, shaded.normal);
    if (material.refraction > 0)
        tally.become("refraction", Text::tr("Refraction of the sky"),
                     glm::mix(tally.color(),
                              m_surroundings.color(
                                  unitOr(glm::refract(sight, shaded.normal, 1 / material.refractiveIndex), mirrored)),
                              material.refraction));
    if (material.reflection > 0)
        tally.become("reflection", Text::tr("Reflection of the sky"),
                     glm::mix(tally.color(), m_surroundings.color(mirrored), material.reflection));

    const Fog& fog = m_scene.world.fog;
    const double depth = std::abs(fragment.hit.depth), thickness = fog.density * depth;
    const double clearness[] = {1, (fog.end - depth) * (fog.end == fog.start ? 1e30 : 1 / (fog.end - fog.start)),
                                std::exp(-thickness), std::exp(-thickness * thickness)};
    tally.become("fog", Text::tr("Fog"),
                 glm::mix(glm::min(fog.color, 1.0), tally.color(), std::clamp(clearness[size_t(fog.mode)], 0.0, 1.0)));
    tally.become("clamp", Text::tr("Colour clamped to 1"), glm::clamp(tally.color(), 0.0, 1.0));
}

Shaded Illumination::shade(const Fragment& fragment) const {
    const Material& material = *fragment.surface;
    const bool isByVertex = material.shading == Shading::Flat || material.shading == Shading::Gouraud;
    Shaded shaded;
    shaded.normal = (isByVertex ? fragment.here.normal : fragment.reliefNormal()) *
                    (fragment.style->twoSided && !fragment.hit.isFront ? -1.0 : 1.0);
    if (material.shading == Shading::Unlit ||
        (fragment.hit.primitive != Primitive::Triangles && shaded.normal == Vec3(0))) {
        shaded.tally.add("unlit", Text::tr("Unlit colour"),
                         fragment.hasColors ? Vec3(fragment.here.color) : material.diffuse);
        shaded.tally.become("texture", Text::tr("Texture"), fragment.textured({shaded.tally.color(), 1}));
    } else {
        shaded.lights = sharesAt(fragment.here.point, shaded.normal);
        for (size_t i = 0; i < m_sources.size(); ++i)
            if (m_sources[i].castsShadows && shaded.lights[i].spot > 0 && shaded.lights[i].facing > 0)
                findShadow(m_sources[i], fragment, shaded.lights[i]);
        material.shading == Shading::Pbr ? addMetalRoughness(fragment, shaded) : addClassic(fragment, shaded);
    }
    addMirroringAndFog(fragment, shaded);
    return shaded;
}

} // namespace diorama
