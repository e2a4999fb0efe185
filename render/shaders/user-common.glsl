#define SPECULAR
#include "defaults.glsl"
#include "lighting.glsl"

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
