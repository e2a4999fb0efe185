#include "core/shading/Brdf.h"

namespace diorama {
namespace {

/// F0: what the surface reflects when seen head on. A plain non-metal reflects 4%.
Vec3 normalReflectance(const Brdf& brdf) {
    return glm::mix(glm::min(0.04 * brdf.glossTint, 1.0), brdf.baseColor, brdf.metallic);
}

Vec3 diffuseAlbedo(const Brdf& brdf) {
    return brdf.baseColor * (1 - brdf.metallic);
}

/// The square of GGX's alpha, which is itself the square of the roughness. The lower bound keeps the highlight of a
/// point light from shrinking to nothing.
double alphaSquaredOf(const Brdf& brdf) {
    return std::pow(std::max(brdf.roughness, 0.05), 4);
}

double boundedSheenRoughness(const Brdf& brdf) {
    return std::max(brdf.sheenRoughness, 0.1);
}

/// Trowbridge and Reitz's distribution of microfacet normals, known as GGX.
double ggxDistribution(double normalDotHalf, double alphaSquared) {
    const double root = normalDotHalf * normalDotHalf * (alphaSquared - 1) + 1;
    return alphaSquared / (pi * root * root);
}

/// Smith's height-correlated masking and shadowing, divided by 4 (N·L)(N·V). Heitz, 2014.
double smithVisibility(double normalDotLight, double normalDotEye, double alphaSquared) {
    return 0.5 / (normalDotLight * std::sqrt(glm::mix(normalDotEye * normalDotEye, 1.0, alphaSquared)) +
                  normalDotEye * std::sqrt(glm::mix(normalDotLight * normalDotLight, 1.0, alphaSquared)));
}

/// Estevez and Kulla's "Charlie" distribution of fibres, 2017.
double sheenDistribution(double normalDotHalf, double roughness) {
    const double sharpness = 1 / (roughness * roughness);
    const double sineSquared = std::max(1 - normalDotHalf * normalDotHalf, 0.0);
    return (2 + sharpness) * std::pow(sineSquared, sharpness / 2) / (2 * pi);
}

/// How often sample() follows the specular lobe. Sheen and rough metal need some of the wide samples too.
double specularProbability(const Brdf& brdf) {
    const double specular = largest(normalReflectance(brdf));
    const double wide = largest(diffuseAlbedo(brdf) + brdf.sheen);
    return std::clamp(specular / std::max(specular + wide, 1e-9), 0.25, 0.9);
}

/// The direction at a polar angle from `axis`, and at `turns` of a full circle around it.
Vec3 directionAround(const Vec3& axis, double cosineSquared, double turns) {
    const Vec3 tangent = perpendicular(axis), bitangent = glm::cross(axis, tangent);
    const Vec2 sideways = cosSin(360 * turns) * std::sqrt(std::max(1 - cosineSquared, 0.0));
    return tangent * sideways.x + bitangent * sideways.y + axis * std::sqrt(cosineSquared);
}

} // namespace

Brdf::Lobes Brdf::evaluate(const Vec3& toEye, const Vec3& toLight) const {
    const double normalDotLight = glm::dot(normal, toLight);
    if (normalDotLight <= 0)
        return {};
    // An interpolated normal may face slightly away from the eye.
    const double normalDotEye = std::max(glm::dot(normal, toEye), 1e-4);
    const Vec3 half = unitOr(toLight + toEye, normal);
    const double normalDotHalf = glm::dot(normal, half), alphaSquared = alphaSquaredOf(*this);

    // Schlick's approximation.
    const Vec3 fresnel =
        glm::mix(normalReflectance(*this), Vec3(1), std::pow(std::max(1 - glm::dot(toEye, half), 0.0), 5));
    const Vec3 gloss = fresnel * ggxDistribution(normalDotHalf, alphaSquared) *
                       smithVisibility(normalDotLight, normalDotEye, alphaSquared);
    // Neubelt and Pettineo's visibility for cloth, 2013.
    const double sheenVisibility = 1 / (4 * (normalDotLight + normalDotEye - normalDotLight * normalDotEye));
    const Vec3 fibres = sheen * sheenDistribution(normalDotHalf, boundedSheenRoughness(*this)) * sheenVisibility;
    return {(1.0 - fresnel) * diffuseAlbedo(*this) / pi, gloss + fibres};
}

Vec3 Brdf::sample(const Vec3& toEye, const Vec3& random) const {
    if (random.z >= specularProbability(*this))
        return directionAround(normal, 1 - random.x, random.y);
    // A microfacet normal with the density D(h) (N·H), as in Walter and others, 2007, equations 35 and 36.
    const double cosineSquared = (1 - random.x) / (1 + (alphaSquaredOf(*this) - 1) * random.x);
    return glm::reflect(-toEye, directionAround(normal, cosineSquared, random.y));
}

double Brdf::pdf(const Vec3& toEye, const Vec3& toLight) const {
    const double normalDotLight = glm::dot(normal, toLight);
    if (normalDotLight <= 0)
        return 0;
    const Vec3 half = unitOr(toLight + toEye, normal);
    const double normalDotHalf = std::abs(glm::dot(normal, half));
    const double specularPdf = ggxDistribution(normalDotHalf, alphaSquaredOf(*this)) * normalDotHalf /
                               (4 * std::max(glm::dot(toEye, half), 1e-12));
    return glm::mix(normalDotLight / pi, specularPdf, specularProbability(*this));
}

Brdf::Lobes Brdf::environmentResponse(const Vec3& toEye) const {
    const double normalDotEye = glm::dot(normal, toEye), smoothness = 1 - roughness;
    const Vec3 f0 = normalReflectance(*this);

    // Karis's fit to the split-sum integral, from "Physically Based Shading on Mobile", 2014: F0 · scale + bias.
    const double grazing =
        std::min(smoothness * smoothness, std::exp2(-9.28 * std::max(normalDotEye, 0.0))) * smoothness + 0.0425 -
        0.0275 * roughness;
    const double scale = 1.04 * (1 - grazing) - 0.572 * roughness;
    const double bias = 1.04 * grazing + 0.022 * roughness - 0.04;
    const Vec3 singleScattering = f0 * scale + bias;

    // Fdez-Agüera, 2019, gives back the light that bounces more than once among the microfacets.
    const double missingEnergy = 1 - scale - bias;
    const Vec3 meanFresnel = glm::mix(f0, Vec3(1), 1.0 / 21);
    const Vec3 multipleScattering =
        singleScattering * meanFresnel * missingEnergy / (1.0 - meanFresnel * missingEnergy);

    // Sheen is weak head on, and strong at the silhouette.
    const double edge = std::pow(1 - std::min(std::abs(normalDotEye), 0.999), 2);
    const Vec3 sheenAlbedo = sheen * glm::mix(0.25 * boundedSheenRoughness(*this), 0.7, edge);

    const Vec3 matt = diffuseAlbedo(*this) * (1.0 - singleScattering - multipleScattering);
    return {matt + multipleScattering + sheenAlbedo, singleScattering};
}

Vec3 Brdf::reflectionDirection(const Vec3& toEye) const {
    return unitOr(glm::mix(glm::reflect(-toEye, normal), normal, std::pow(roughness, 4)), normal);
}

} // namespace diorama
