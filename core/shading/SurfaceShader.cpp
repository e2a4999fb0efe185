#include "core/shading/SurfaceShader.h"

#include "core/shading/ToneMapping.h"

namespace diorama {
namespace {

using Step = ShadingStep::Kind;

bool isLitAtVertices(const Material& material) {
    return material.shading == Shading::Flat || material.shading == Shading::Gouraud;
}

/// -1 where a two-sided material reverses the normal, and otherwise 1.
double normalSign(const Fragment& fragment) {
    return fragment.style->twoSided && !fragment.hit.isFront ? -1 : 1;
}

void addLightSteps(ShadedPoint& shaded) {
    for (size_t index = 0; index < shaded.lights.size(); ++index) {
        shaded.add(Step::LightAmbient, shaded.lights[index].ambient, index);
        shaded.add(Step::LightDiffuse, shaded.lights[index].diffuse, index);
        shaded.add(Step::LightSpecular, shaded.lights[index].specular, index);
    }
}

/// The share of a surface's colour that is left at a depth, by OpenGL's three formulas.
double fogFactor(const Fog& fog, double depth) {
    switch (fog.mode) {
    case FogMode::Linear: {
        // With no distance between start and end, the fog is a wall.
        const double rate = fog.end == fog.start ? 1e30 : 1 / (fog.end - fog.start);
        return std::clamp((fog.end - depth) * rate, 0.0, 1.0);
    }
    case FogMode::Exp: return std::exp(-fog.density * depth);
    case FogMode::Exp2: return std::exp(-std::pow(fog.density * depth, 2));
    case FogMode::None: break;
    }
    return 1;
}

} // namespace

Brdf brdfAt(const Fragment& fragment, const Vec3& normal) {
    const Material& material = *fragment.surface;
    // As in glTF, one image can hold both maps: metal in blue, and roughness in green.
    return {.normal = normal,
            .baseColor = glm::min(Vec3(fragment.textured(Vec4(material.diffuse, 1) * fragment.here.color)), 1.0),
            .metallic = material.metallic * fragment.texel(MapSlot::Metallic).b,
            .roughness = material.roughness * fragment.texel(MapSlot::Roughness).g,
            .glossTint = material.glossTint,
            .sheen = material.sheen,
            .sheenRoughness = material.sheenRoughness};
}

SurfaceShader::SurfaceShader(const Scene& scene, const View& view, std::vector<PlacedLight> lights)
    : m_scene(scene), m_view(view), m_lights(std::move(lights)), m_sky(scene) {}

ShadedPoint SurfaceShader::shade(const Fragment& fragment, const ShadowTest& shadowTest) const {
    const Material& material = *fragment.surface;
    ShadedPoint shaded;
    shaded.normal = (isLitAtVertices(material) ? fragment.here.normal : fragment.reliefNormal()) * normalSign(fragment);

    const bool isBareStroke = fragment.hit.primitive != Primitive::Triangles && shaded.normal == Vec3(0);
    if (material.shading == Shading::Unlit || isBareStroke) {
        shaded.add(Step::Unlit, fragment.hasColors ? Vec3(fragment.here.color) : material.diffuse);
        // As in classic OpenGL, the raw colour space clamps a colour before it is textured.
        if (m_scene.world.colorSpace == ColorSpace::Raw && material.shading != Shading::Pbr)
            shaded.changeTo(Step::ColorClamp, glm::min(shaded.color, 1.0));
        shaded.changeTo(Step::Texture, fragment.textured({shaded.color, 1}));
    } else {
        shaded.lights = lightsAt(fragment.here.point, shaded.normal);
        for (size_t index = 0; index < m_lights.size(); ++index) {
            LightResponse& light = shaded.lights[index];
            if (light.arrival.spotFactor > 0 && light.normalDotLight > 0)
                light.visibility = shadowTest(index, light.arrival);
        }
        if (material.shading == Shading::Pbr)
            addMetalRoughness(fragment, shaded);
        else
            addClassic(fragment, shaded);
    }
    addMirroredSky(fragment, shaded);

    const Fog& fog = m_scene.world.fog;
    const double clearness = fogFactor(fog, std::abs(fragment.hit.depth));
    shaded.changeTo(Step::Fog, glm::mix(glm::min(fog.color, 1.0), shaded.color, clearness));
    shaded.changeTo(Step::ColorClamp, glm::clamp(shaded.color, 0.0, 1.0));
    return shaded;
}

std::vector<LightResponse> SurfaceShader::lightsAt(const Vec3& point, const Vec3& normal) const {
    std::vector<LightResponse> responses;
    for (const PlacedLight& placed : m_lights) {
        const LightArrival arrival = arrivalAt(placed, point);
        responses.push_back({arrival, glm::dot(normal, arrival.toLight)});
    }
    return responses;
}

SurfaceShader::ClassicColors SurfaceShader::lightClassic(const Fragment& fragment, const Fragment::Vertex& at,
                                                         std::vector<LightResponse>& lights) const {
    const Material& material = *fragment.surface;
    const Vec3 ambient = fragment.hasColors ? Vec3(at.color) : material.effectiveAmbient();
    const Vec3 diffuse = fragment.hasColors ? Vec3(at.color) : material.diffuse;
    const Vec3 toEye = unitOr(m_view.eye - at.point, Vec3(0));

    // Emission that has a map of its own is added after texturing.
    ClassicColors colors{ambient * m_scene.world.ambient};
    if (!fragment.has(MapSlot::Emission))
        colors.primary += material.emission;
    for (size_t index = 0; index < lights.size(); ++index) {
        LightResponse& response = lights[index];
        const Light& light = m_lights[index].light;
        const Vec3& toLight = response.arrival.toLight;
        const double strength = light.intensity * response.arrival.attenuation * response.arrival.spotFactor;
        const double alignment = material.specularModel == SpecularModel::Phong
                                     ? glm::dot(glm::reflect(-toLight, at.normal), toEye)
                                     : glm::dot(at.normal, unitOr(toLight + toEye, Vec3(0)));
        const double highlight = response.normalDotLight > 0 ? clampedPower(alignment, material.shininess) : 0;
        response.ambient = strength * light.ambient * ambient;
        response.diffuse =
            strength * response.visibility * std::max(response.normalDotLight, 0.0) * light.diffuse * diffuse;
        response.specular = strength * response.visibility * highlight * light.specular * material.specular;
        colors.primary += response.ambient + response.diffuse;
        colors.secondary += response.specular;
    }
    if (m_scene.world.colorSpace == ColorSpace::Raw)
        return {glm::min(colors.primary, 1.0), glm::min(colors.secondary, 1.0)};
    return colors;
}

SurfaceShader::ClassicColors SurfaceShader::lightCorners(const Fragment& fragment,
                                                         std::vector<LightResponse>& lights) const {
    for (LightResponse& light : lights)
        light.ambient = light.diffuse = light.specular = Vec3(0);
    // Flat shading takes the last corner alone.
    const Vec3 weights = fragment.surface->shading == Shading::Flat ? Vec3(0, 0, 1) : fragment.hit.weights;
    ClassicColors blended;
    for (int i = 0; i < 3; ++i) {
        Fragment::Vertex corner = fragment.corners[i];
        corner.normal *= normalSign(fragment);
        std::vector<LightResponse> atCorner = lightsAt(corner.point, corner.normal);
        const ClassicColors colors = lightClassic(fragment, corner, atCorner);
        blended.primary += colors.primary * weights[i];
        blended.secondary += colors.secondary * weights[i];
        for (size_t index = 0; index < lights.size(); ++index) {
            lights[index].ambient += atCorner[index].ambient * weights[i];
            lights[index].diffuse += atCorner[index].diffuse * weights[i];
            lights[index].specular += atCorner[index].specular * weights[i];
        }
    }
    return blended;
}

void SurfaceShader::addClassic(const Fragment& fragment, ShadedPoint& shaded) const {
    const Material& material = *fragment.surface;
    const Fragment::Vertex pixel{fragment.here.point, shaded.normal, fragment.here.color};
    ClassicColors colors = lightClassic(fragment, pixel, shaded.lights);

    // Shadows are found at each pixel. They dim the corners' light by as much as they would dim the pixel's own.
    ClassicColors shadowFactors{Vec3(1), Vec3(1)};
    if (isLitAtVertices(material)) {
        std::vector<LightResponse> unshadowedLights = lightsAt(pixel.point, pixel.normal);
        const ClassicColors unshadowed = lightClassic(fragment, pixel, unshadowedLights);
        shadowFactors = {(colors.primary + 1e-12) / (unshadowed.primary + 1e-12),
                         (colors.secondary + 1e-30) / (unshadowed.secondary + 1e-30)};
        colors = lightCorners(fragment, shaded.lights);
    }

    const Vec3 emission = material.emission * Vec3(fragment.texel(MapSlot::Emission));
    const Vec3 mappedEmission = fragment.has(MapSlot::Emission) ? emission : Vec3(0);
    shaded.add(Step::Emission, emission);
    shaded.add(Step::WorldAmbient,
               m_scene.world.ambient * (fragment.hasColors ? Vec3(fragment.here.color) : material.effectiveAmbient()));
    addLightSteps(shaded);
    shaded.changeTo(Step::LightClamp, colors.primary + colors.secondary + mappedEmission);

    const Vec3 primary = colors.primary * shadowFactors.primary, secondary = colors.secondary * shadowFactors.secondary;
    shaded.changeTo(Step::Shadow, primary + secondary + mappedEmission);
    shaded.changeTo(Step::Texture, Vec3(fragment.textured({primary, 1})) +
                                       secondary * Vec3(fragment.texel(MapSlot::Specular)) + mappedEmission);
}

void SurfaceShader::addMetalRoughness(const Fragment& fragment, ShadedPoint& shaded) const {
    const Brdf brdf = brdfAt(fragment, shaded.normal);
    const Vec3 toEye = unitOr(m_view.eye - fragment.here.point, shaded.normal);
    const double occlusion = fragment.texel(MapSlot::Occlusion).r;
    const Brdf::Lobes surrounding = brdf.environmentResponse(toEye);

    for (size_t index = 0; index < m_lights.size(); ++index) {
        LightResponse& response = shaded.lights[index];
        const Light& light = m_lights[index].light;
        const double strength = light.intensity * response.arrival.attenuation * response.arrival.spotFactor;
        // The factor of π makes a light of 1 show a matt surface in its own colour, as classic lighting does.
        const Vec3 irradiance =
            pi * strength * response.visibility * std::max(response.normalDotLight, 0.0) * light.diffuse;
        const Brdf::Lobes reflected = brdf.evaluate(toEye, response.arrival.toLight);
        response.ambient = strength * light.ambient * occlusion * surrounding.total();
        response.diffuse = irradiance * reflected.diffuse;
        response.specular = irradiance * reflected.specular;
    }

    shaded.add(Step::Emission, fragment.surface->emission * Vec3(fragment.texel(MapSlot::Emission)));
    if (m_sky.hasSky()) {
        shaded.add(Step::SkyDiffuse, occlusion * surrounding.diffuse * m_sky.blurred(shaded.normal, 1));
        shaded.add(Step::SkySpecular,
                   occlusion * surrounding.specular * m_sky.blurred(brdf.reflectionDirection(toEye), brdf.roughness));
    } else {
        shaded.add(Step::WorldAmbient, m_scene.world.ambient * occlusion * surrounding.total());
    }
    addLightSteps(shaded);
    shaded.changeTo(Step::ToneMapping, toneMapped(m_scene.world, shaded.color));
}

void SurfaceShader::addMirroredSky(const Fragment& fragment, ShadedPoint& shaded) const {
    const Material& material = *fragment.surface;
    const Vec3 sight = unitOr(fragment.here.point - m_view.eye, m_view.forward());
    const Vec3 reflected = glm::reflect(sight, shaded.normal);
    if (material.refraction > 0) {
        // Past the critical angle nothing is refracted, and the ray is reflected instead.
        const Vec3 refracted = unitOr(glm::refract(sight, shaded.normal, 1 / material.refractiveIndex), reflected);
        shaded.changeTo(Step::Refraction, glm::mix(shaded.color, m_sky.backdrop(refracted), material.refraction));
    }
    if (material.reflection > 0)
        shaded.changeTo(Step::Reflection, glm::mix(shaded.color, m_sky.backdrop(reflected), material.reflection));
}

} // namespace diorama
