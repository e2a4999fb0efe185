// The lighting equation of OpenGL 1.5, section 2.14.1, with a local viewer. Everything is in eye space.
// core/shading/SurfaceShader.cpp and Brdf.cpp have the same equations, and ShadingParityTest holds them together.
// Users' shaders include this file, so its names are released. A new name here may clash with one of theirs.

#include "shadows.glsl"

struct Light {
    vec3 position;
    float cosCutoff;
    vec3 direction;
    float exponent;
    vec4 ambient;
    vec4 diffuse;
    vec4 specular;
    vec4 attenuation; // constant, linear, quadratic, and the index of its shadow
};

#if LIGHT_COUNT > 0
// Directional lights come first, then point lights, then spot lights.
layout(std140) uniform Lights {
    Light lights[LIGHT_COUNT];
};
#endif

uniform vec3 worldAmbient;
uniform vec3 materialAmbient;
uniform vec4 materialDiffuse;  // with the opacity
uniform vec4 materialSpecular; // with the shininess
uniform vec3 materialEmission;

// The light of all the lamps at a point, before the material's colours multiply it.
struct Incoming {
    vec3 ambient;
    vec3 diffuse;
    vec3 specular;
};

// pow() is undefined for a base of zero; OpenGL takes 0 to the power 0 as 1.
float power(float base, float exponent) {
    return base > 0.0 ? pow(base, exponent) : float(exponent == 0.0);
}

// Zero where the light is straight opposite the eye; normalize() would be undefined there.
vec3 safeHalfway(vec3 toLight, vec3 toEye) {
    vec3 sum = toLight + toEye;
    return sum * inversesqrt(max(dot(sum, sum), 1e-30));
}

#ifdef PBR
// The metal/roughness model of glTF 2.0, appendix B. A light of 1 lights a matt surface as it does in classic OpenGL.
// shadeMetalRoughness() and litColor() set these two for the pixel, before the light is gathered.
vec3 headOnReflectance;
float roughness;
uniform vec4 sheen; // with its roughness

void reflectLight(inout Incoming sum, Light light, float strength, vec3 toLight, vec3 normal, vec3 toEye) {
    vec3 halfway = safeHalfway(toLight, toEye);
    float nl = max(dot(normal, toLight), 0.0), nv = max(dot(normal, toEye), 1e-4), nh = dot(normal, halfway);
    // a2 / spread^2 is the GGX distribution times pi. The visibility is Smith's, height-correlated (Heitz, 2014), and
    // the Fresnel term is Schlick's. The least roughness keeps a highlight from shrinking to nothing.
    float a2 = pow(max(roughness, 0.05), 4.0), spread = nh * nh * (a2 - 1.0) + 1.0;
    float visibility = 0.5 / (nl * sqrt(mix(nv * nv, 1.0, a2)) + nv * sqrt(mix(nl * nl, 1.0, a2)));
    vec3 fresnel = mix(headOnReflectance, vec3(1.0), power(1.0 - dot(toEye, halfway), 5.0));
    vec3 arriving = strength * nl * light.diffuse.rgb;
    sum.diffuse += arriving * (1.0 - fresnel);
    sum.specular += arriving * fresnel * visibility * a2 / (spread * spread);
#ifdef SHEEN
    // Estevez and Kulla's "Charlie" distribution (2017), with Neubelt and Pettineo's visibility (2013).
    float sharpness = 1.0 / (sheen.w * sheen.w);
    sum.specular += arriving * sheen.rgb * (2.0 + sharpness) * power(1.0 - nh * nh, sharpness / 2.0) / (8.0 * (nl + nv - nl * nv));
#endif
}
#else
void reflectLight(inout Incoming sum, Light light, float strength, vec3 toLight, vec3 normal, vec3 toEye) {
    float facing = dot(normal, toLight);
    sum.diffuse += strength * max(facing, 0.0) * light.diffuse.rgb;
#ifdef SPECULAR
#ifdef REFLECTED_RAY
    float alignment = dot(reflect(-toLight, normal), toEye);
#else
    float alignment = dot(normal, safeHalfway(toLight, toEye));
#endif
    sum.specular += (facing > 0.0 ? strength * power(alignment, materialSpecular.w) : 0.0) * light.specular.rgb;
#endif
}
#endif

void addLight(inout Incoming sum, Light light, float strength, vec3 toLight, vec3 normal, vec3 toEye) {
    sum.ambient += strength * light.ambient.rgb;
#ifdef SHADOWS
    strength *= unshadowed[int(light.attenuation.w)];
#endif
    reflectLight(sum, light, strength, toLight, normal, toEye);
}

void addLocalLight(inout Incoming sum, Light light, bool isSpot, vec3 point, vec3 normal, vec3 toEye) {
    float range = max(distance(light.position, point), 1e-18);
    vec3 toLight = (light.position - point) / range;
    float strength = 1.0 / max(dot(light.attenuation.xyz, vec3(1.0, range, range * range)), 1e-12);
    if (isSpot) {
        float centred = dot(-toLight, light.direction);
        strength *= centred >= light.cosCutoff ? power(centred, light.exponent) : 0.0;
    }
    addLight(sum, light, strength, toLight, normal, toEye);
}

Incoming gatherLight(vec3 point, vec3 normal) {
    Incoming sum = Incoming(worldAmbient, vec3(0.0), vec3(0.0));
#if LIGHT_COUNT > 0
    vec3 toEye = normalize(-point);
    for (int i = 0; i < DIRECTIONAL_END; ++i)
        addLight(sum, lights[i], 1.0, -lights[i].direction, normal, toEye);
    for (int i = DIRECTIONAL_END; i < POINT_END; ++i)
        addLocalLight(sum, lights[i], false, point, normal, toEye);
    for (int i = POINT_END; i < LIGHT_COUNT; ++i)
        addLocalLight(sum, lights[i], true, point, normal, toEye);
#endif
#if defined(ONLY_AMBIENT)
    sum.diffuse = sum.specular = vec3(0.0);
#elif defined(ONLY_DIFFUSE)
    sum.ambient = sum.specular = vec3(0.0);
#elif defined(ONLY_SPECULAR)
    sum.ambient = sum.diffuse = vec3(0.0);
#endif
    return sum;
}

// Gives OpenGL's two colours: the one that a texture modulates, and the highlight that is added afterwards.
void shade(vec3 point, vec3 normal, vec3 vertexColor, out vec3 primary, out vec3 secondary) {
#ifdef VERTEX_COLORS
    vec3 ambient = vertexColor, diffuse = vertexColor;
#else
    vec3 ambient = materialAmbient, diffuse = materialDiffuse.rgb;
#endif
    primary = diffuse;
    secondary = vec3(0.0);
#ifndef UNLIT
#ifdef MAY_LACK_NORMALS
    if (normal == vec3(0.0))
        return;
#endif
    Incoming light = gatherLight(point, normal);
    primary = ambient * light.ambient + diffuse * light.diffuse;
#if !defined(EMISSION_MAP) && !defined(ONE_TERM)
    primary += materialEmission;
#endif
    secondary = materialSpecular.rgb * light.specular;
#endif
    // Classic OpenGL clamps here, so no light can brighten a texture. Linear light is left whole.
#ifndef SRGB
    primary = min(primary, 1.0);
    secondary = min(secondary, 1.0);
#endif
}
