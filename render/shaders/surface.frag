#define VARYING in
#include "fog.glsl"
#include "lighting.glsl"
#include "relief.glsl"
#include "varyings.glsl"

uniform sampler2D diffuseMap;
uniform sampler2D specularMap;
uniform sampler2D emissionMap;
uniform sampler2D opacityMap;
uniform vec4 opacityChannels;
uniform float opacityFloor;

out vec4 fragColor;

void main() {
    float alpha = materialDiffuse.a;
    vec3 ownColor = vec3(1.0), primary, secondary;
#ifdef VERTEX_COLORS
    ownColor = vertexColor.rgb;
#endif

#ifdef VERTEX_LIGHTING
    primary = frontPrimary;
    secondary = frontSecondary;
#ifdef TWO_SIDED
    primary = gl_FrontFacing ? primary : backPrimary;
    secondary = gl_FrontFacing ? secondary : backSecondary;
#endif
#else
    vec3 normal = eyeNormal * inversesqrt(max(dot(eyeNormal, eyeNormal), 1e-30));
#ifdef RELIEF
    normal = applyRelief(normal, eyePosition, texCoord);
#endif
#ifdef TWO_SIDED
    normal = gl_FrontFacing ? normal : -normal;
#endif
    shade(eyePosition, normal, ownColor, primary, secondary);
#endif

#ifdef DIFFUSE_MAP
    vec4 texel = texture(diffuseMap, texCoord);
    primary *= texel.rgb;
    alpha *= texel.a;
#endif
#ifdef SPECULAR_MAP
    secondary *= texture(specularMap, texCoord).rgb;
#endif
#if defined(EMISSION_MAP) && !defined(UNLIT)
    secondary += materialEmission * texture(emissionMap, texCoord).rgb;
#endif
#ifdef OPACITY_MAP
    alpha *= max(dot(texture(opacityMap, texCoord), opacityChannels), opacityFloor);
#endif
#ifdef ONLY_SOLID
    if (alpha < 0.998)
        discard;
#endif
    fragColor = vec4(applyFog(min(primary + secondary, 1.0), abs(eyePosition.z)), alpha);
}
