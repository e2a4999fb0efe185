#define SPECULAR
#include "defaults.glsl"
#include "lighting.glsl"

#if LIGHT_COUNT == 0
// A loop over the lights still compiles when all are hidden.
Light lights[1];
#endif

uniform mat3 eyeToWorld;
uniform sampler2D diffuseMap, specularMap, emissionMap, opacityMap, normalMap, bumpMap;

vec3 classicLighting(vec3 point, vec3 direction) {
#ifdef SHADOWS
    findShadows(point, direction);
#endif
    vec3 primary, secondary;
    shade(point, direction, vec3(1.0), primary, secondary);
    return primary + secondary;
}
