// The light that a metal/roughness surface reflects: the lamps' light from lighting.glsl, and the light of its
// surroundings. core/shading/Brdf.cpp has the same equations. litColor() in surface.frag adds emission, and tone maps.
#ifdef PBR
uniform vec2 metalRoughness;
uniform vec3 glossTint;

vec3 shadeMetalRoughness(vec3 point, vec3 normal, vec3 base, float metallic, float occlusion) {
    // A plain non-metal reflects 4% of the light that meets it head on.
    headOnReflectance = mix(min(0.04 * glossTint, 1.0), base, metallic);
    vec3 matt = base * (1.0 - metallic), toEye = normalize(-point);
    Incoming light = gatherLight(point, normal);

    // With no sky, the world's ambient light surrounds the surface evenly.
    vec3 around = light.ambient, mirrored = light.ambient;
#if SKY != 0 && !defined(ONLY_DIFFUSE) && !defined(ONLY_SPECULAR)
    // The middle of the lobe leans from the mirror direction toward the normal as the roughness grows.
    vec3 ray = normalize(mix(reflect(-toEye, normal), normal, roughness * roughness * roughness * roughness));
    float level = roughness * 4.0, lower = min(floor(level), 3.0);
    vec3 sharper = lower < 1.0 ? skyLight(ray) : blurredSkyLight(ray, lower - 1.0);
    around += blurredSkyLight(normal, 3.0) - worldAmbient;
    mirrored += mix(sharper, blurredSkyLight(ray, lower), level - lower) - worldAmbient;
#endif

    // The constants are Karis's fit to the integrated lobe, from "Physically Based Shading on Mobile" (2014). `again`
    // is Fdez-Agüera's term (2019) for the light that bounces more than once among the microfacets.
    float smoothness = 1.0 - roughness;
    float grazing = min(smoothness * smoothness, exp2(-9.28 * max(dot(normal, toEye), 0.0))) * smoothness + 0.0425 - 0.0275 * roughness;
    float scale = 1.04 * (1.0 - grazing) - 0.572 * roughness, bias = 1.04 * grazing + 0.022 * roughness - 0.04;
    vec3 once = headOnReflectance * scale + bias, mean = mix(headOnReflectance, vec3(1.0), 1.0 / 21.0);
    float lost = 1.0 - scale - bias;
    vec3 again = once * mean * lost / (1.0 - mean * lost);
#ifdef SHEEN
    // A rough stand-in for the lobe's integral, which rises toward the edges.
    light.specular += occlusion * around * sheen.rgb * mix(0.25 * sheen.w, 0.7, pow(1.0 - min(abs(dot(normal, toEye)), 0.999), 2.0));
#endif

    return matt * light.diffuse + light.specular + occlusion * (mirrored * once + around * (again + matt * (1.0 - once - again)));
}
#endif
