// The fragment shader of every built-in material. SurfaceVariant::define() and ShaderInputs choose its features, and
// SurfacePainter sets the material's uniforms. core/shading/SurfaceShader.cpp does the same work on the processor: a
// change here needs the same change there, and ShadingParityTest compares the two.
//
// ONE_TERM is defined in the view modes that show only the ambient, the diffuse or the specular light. Any other light,
// such as emission, is then left out.
#define VARYING in
#define FRAGMENT
#include "defaults.glsl"
#include "angles.glsl"
#include "color.glsl"
#include "varyings.glsl"
#include "buffers.glsl"
#include "coverage.glsl"
#include "environment.glsl"
#include "fog.glsl"
#include "lighting.glsl"
#include "mapping.glsl"
#include "pbr.glsl"
#include "relief.glsl"

uniform sampler2D diffuseMap;
uniform sampler2D specularMap;
uniform sampler2D emissionMap;
uniform sampler2D opacityMap;
uniform sampler2D roughnessMap;
uniform sampler2D metallicMap;
uniform sampler2D occlusionMap;
uniform vec4 textureEnvironment; // the blend colour, and 1 if the diffuse image has alpha
uniform vec4 opacityChannels; // how much each channel of the opacity map counts
uniform float opacityFloor; // 1 if that map is to be ignored, since its alpha acts through the diffuse map
uniform float alphaCutoff;
uniform vec3 mirroring; // reflection, refraction, 1 / index

out vec4 fragColor;

vec2 texCoord;
bool isFront = true;

// TEXTURE_MODE is 0 for modulate, 1 for decal, 2 for replace and 3 for blend.
vec4 applyDiffuseMap(vec4 color) {
#ifdef DIFFUSE_MAP
    vec4 texel = texture(diffuseMap, PLACED(diffuseTransform, texCoord));
#if TEXTURE_MODE == 0
    color *= texel;
#elif TEXTURE_MODE == 1
    color.rgb = mix(color.rgb, texel.rgb, texel.a);
#elif TEXTURE_MODE == 2
    color = vec4(texel.rgb, mix(color.a, texel.a, textureEnvironment.a));
#else
    color = vec4(mix(color.rgb, textureEnvironment.rgb, texel.rgb), color.a * texel.a);
#endif
#endif
    return color;
}

// The emission that is added after texturing. With no map, classic lighting has added it already, in shade().
vec3 mappedEmission() {
#if defined(ONE_TERM)
    return vec3(0.0);
#elif defined(EMISSION_MAP) && !defined(UNLIT)
    return materialEmission * texture(emissionMap, PLACED(emissionTransform, texCoord)).rgb;
#elif defined(PBR)
    return materialEmission;
#else
    return vec3(0.0);
#endif
}

#ifdef PBR
// The maps are read from the channels into which glTF packs them.
vec4 litColor(vec3 normal, vec4 own) {
    vec4 base = applyDiffuseMap(materialDiffuse * own);
    float metallic = metalRoughness.x, occlusion = 1.0;
    roughness = metalRoughness.y;
#ifdef OCCLUSION_MAP
    occlusion = texture(occlusionMap, PLACED(occlusionTransform, texCoord)).r;
#endif
#ifdef ROUGHNESS_MAP
    roughness *= texture(roughnessMap, PLACED(roughnessTransform, texCoord)).g;
#endif
#ifdef METALLIC_MAP
    metallic *= texture(metallicMap, PLACED(metallicTransform, texCoord)).b;
#endif
// Textures are read before this branch, since only there are the neighbouring fragments sure to read them too.
    vec3 emission = mappedEmission();
#ifdef MAY_LACK_NORMALS
    if (normal == vec3(0.0))
        return base;
#endif
    return vec4(toneMap(shadeMetalRoughness(eyePosition, normal, min(base.rgb, 1.0), metallic, occlusion) + emission), base.a);
}
#else
vec4 litColor(vec3 normal, vec4 own) {
    vec3 primary, secondary;
#ifndef VERTEX_LIGHTING
    shade(eyePosition, normal, own.rgb, primary, secondary);
#else
    primary = frontPrimary;
    secondary = frontSecondary;
#ifdef TWO_SIDED
    primary = isFront ? primary : backPrimary;
    secondary = isFront ? secondary : backSecondary;
#endif
#ifdef SHADOWS
    // A shadow's edge falls between vertices, so their light is dimmed as much as this pixel's own would be.
    vec3 shadedPrimary, shadedSecondary, openPrimary, openSecondary;
    shade(eyePosition, normal, own.rgb, shadedPrimary, shadedSecondary);
    ignoreShadows();
    shade(eyePosition, normal, own.rgb, openPrimary, openSecondary);
    primary *= (shadedPrimary + 1e-12) / (openPrimary + 1e-12);
    secondary *= (shadedSecondary + 1e-30) / (openSecondary + 1e-30);
#endif
#endif
#ifdef SPECULAR_MAP
    secondary *= texture(specularMap, PLACED(specularTransform, texCoord)).rgb;
#endif
    return applyDiffuseMap(vec4(primary, materialDiffuse.a * own.a)) + vec4(secondary + mappedEmission(), 0.0);
}
#endif

// Mixes in the sky that is seen through the surface, and then the sky that is mirrored in it.
vec3 applyMirroring(vec3 color, vec3 normal) {
    vec3 sight = normalize(eyePosition);
#if defined(REFRACTION) && !defined(ONE_TERM)
    // Beyond the critical angle all the light is reflected.
    vec3 bent = refract(sight, normal, mirroring.z);
    color = mix(color, skyColor(bent == vec3(0.0) ? reflect(sight, normal) : bent), mirroring.y);
#endif
#if defined(REFLECTION) && !defined(ONE_TERM)
    color = mix(color, skyColor(reflect(sight, normal)), mirroring.x);
#endif
    return color;
}

void main() {
#ifdef TEXTURED
    texCoord = findTexCoord();
#endif
    vec3 normal = eyeNormal * inversesqrt(max(dot(eyeNormal, eyeNormal), 1e-30));
#ifdef SHADOWS
    findShadows(eyePosition, normal);
#endif
#if defined(RELIEF) && !defined(VERTEX_LIGHTING)
    normal = applyRelief(normal, eyePosition, texCoord);
#endif
#ifdef TWO_SIDED
#ifdef PULLED
    isFront = strokeFacing > 0.0;
#else
    isFront = gl_FrontFacing;
#endif
    normal = isFront ? normal : -normal;
#endif

#ifdef VERTEX_COLORS
    vec4 color = litColor(normal, vertexColor);
#else
    vec4 color = litColor(normal, vec4(1.0));
#endif
#ifdef IGNORES_ALPHA
    color.a = materialDiffuse.a;
#endif
#ifdef OPACITY_MAP
    color.a *= max(dot(texture(opacityMap, PLACED(opacityTransform, texCoord)), opacityChannels), opacityFloor);
#endif

    // Nothing is discarded until every texture has been read, since that needs the neighbouring fragments.
#if defined(CLIPPED) && CLIP_COUNT > 0
    if (isCutAway(eyePosition))
        discard;
#endif
#ifdef PARTLY_COVERED
    float coverage = findCoverage();
    if (coverage == 0.0)
        discard;
    color.a *= coverage;
#endif
#ifdef CUT_OUT
    if (color.a < alphaCutoff)
        discard;
    color.a = 1.0;
#endif
#ifndef DEPTH_ONLY
    // As in Mesa's fixed-function pipeline, the sum of colour and highlight is not clamped before fog.
    fragColor = vec4(dataColor(applyFog(applyMirroring(color.rgb, normal), abs(eyePosition.z)), normal), color.a);
#endif
}
