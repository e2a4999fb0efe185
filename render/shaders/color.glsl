// The sRGB transfer function of IEC 61966-2-1, and tone mapping. core/shading/ToneMapping.cpp has the same curves.

vec3 decodeSrgb(vec3 color) {
    return mix(color / 12.92, pow((color + 0.055) / 1.055, vec3(2.4)), greaterThan(color, vec3(0.04045)));
}

vec3 encodeSrgb(vec3 color) {
    return mix(color * 12.92, 1.055 * pow(color, vec3(1.0 / 2.4)) - 0.055, greaterThan(color, vec3(0.0031308)));
}

#ifdef TONE_MAPPING
uniform float exposure;

// TONE_MAPPING is 0 for none, 1 for the Khronos PBR Neutral curve, and 2 for Narkowicz's fit of the ACES curve.
vec3 toneMap(vec3 color) {
    color *= exposure;
#if TONE_MAPPING == 1
    const float knee = 0.76;
    float darkest = min(color.r, min(color.g, color.b));
    color -= darkest < 0.08 ? darkest - 6.25 * darkest * darkest : 0.04;
    float peak = max(max(color.r, max(color.g, color.b)), knee);
    float compressed = 1.0 - (1.0 - knee) * (1.0 - knee) / (peak + 1.0 - 2.0 * knee);
    color = mix(vec3(compressed), color * compressed / peak, 1.0 / (0.15 * (peak - compressed) + 1.0));
#elif TONE_MAPPING == 2
    color *= 0.6;
    color = color * (2.51 * color + 0.03) / (color * (2.43 * color + 0.59) + 0.14);
#endif
    return color;
}
#endif
