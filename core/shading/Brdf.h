#pragma once

#include "core/geometry/Math.h"

namespace diorama {

/// How a metal/roughness surface scatters light at one point. This is the model of glTF 2.0, appendix B, with the sheen
/// of KHR_materials_sheen, and mirrors pbr.glsl.
///
/// Directions are unit vectors that point away from the surface. Colours are linear.
struct Brdf {
    Vec3 normal{0, 0, 1};
    Vec3 baseColor{1};
    double metallic = 0;
    double roughness = 0.5;
    Vec3 glossTint{1};
    Vec3 sheen{0};
    double sheenRoughness = 0.5;

    /// Reflected light, split by the lobe that reflects it.
    struct Lobes {
        Vec3 diffuse{0}, specular{0};

        Vec3 total() const { return diffuse + specular; }
    };

    /// The BRDF for a pair of directions, per steradian, without the cosine of the light's angle.
    Lobes evaluate(const Vec3& toEye, const Vec3& toLight) const;

    /// Turns three uniform numbers from 0 to 1 into a direction toward a light, favouring those that reflect most.
    /// The direction may lie below the surface, and then carries no light.
    Vec3 sample(const Vec3& toEye, const Vec3& random) const;
    /// The density, per steradian, with which sample() gives a direction above the surface.
    double pdf(const Vec3& toEye, const Vec3& toLight) const;

    /// The shares of evenly surrounding light that reach the eye, by the fitted formulas that the shaders use for the
    /// sky. `specular` applies to the sky around reflectionDirection(), and `diffuse` to the sky around the normal.
    Lobes environmentResponse(const Vec3& toEye) const;
    /// The middle of the specular lobe, which leans from the mirror direction toward the normal as roughness grows.
    Vec3 reflectionDirection(const Vec3& toEye) const;
};

} // namespace diorama
