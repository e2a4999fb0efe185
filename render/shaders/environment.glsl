// SKY is 0 for none, 1 for a gradient, 2 for a panorama and 3 for a box. core/shading/Sky.cpp has the same mappings.

uniform mat3 eyeToSky;
uniform mat3 skyColors; // zenith, horizon, ground
uniform float skyIntensity;
uniform vec3 background;
#if SKY == 3
uniform samplerCube skyImage;
#else
uniform sampler2D skyImage;
#endif
uniform sampler2DArray blurredSky;

vec2 panoramaCoord(vec3 direction) {
    return 0.5 + vec2(safeAtan(direction.x, -direction.z), 2.0 * asin(clamp(direction.y, -1.0, 1.0))) / 6.28318531;
}

// The light that arrives from a direction in eye space.
vec3 skyLight(vec3 eyeDirection) {
    vec3 d = normalize(eyeToSky * eyeDirection);
#if SKY == 0
    return background;
#elif SKY == 1
    // The horizon's colour fades slowly toward the zenith, and quickly toward the ground.
    float lowness = max(1.0 - abs(d.y), 1e-6);
    return skyIntensity * mix(d.y >= 0.0 ? skyColors[0] : skyColors[2], skyColors[1], pow(lowness, d.y >= 0.0 ? 4.0 : 24.0));
#elif SKY == 2
    return skyIntensity * textureLod(skyImage, panoramaCoord(d), 0.0).rgb;
#else
    // Cube maps are left-handed.
    return skyIntensity * textureLod(skyImage, vec3(d.xy, -d.z), 0.0).rgb;
#endif
}

// The same light as the backdrop shows it, which for an HDR panorama is tone mapped.
vec3 skyColor(vec3 eyeDirection) {
#ifdef HDR_SKY
    return toneMap(skyLight(eyeDirection));
#else
    return skyLight(eyeDirection);
#endif
}

// The sky as a rough surface reflects it. Layers 0 to 3 are for a roughness of 1/4, 1/2, 3/4 and 1.
vec3 blurredSkyLight(vec3 eyeDirection, float layer) {
    return skyIntensity * textureLod(blurredSky, vec3(panoramaCoord(eyeToSky * eyeDirection), layer), 0.0).rgb;
}
