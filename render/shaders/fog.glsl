// FOG is 0 for none, 1 for linear, 2 for exp and 3 for exp2.

uniform vec3 fogColor;
uniform vec3 fogShape; // end, 1 / (end - start), density

vec3 applyFog(vec3 color, float depth) {
#if FOG == 0
    return color;
#else
#if FOG == 1
    float clearness = (fogShape.x - depth) * fogShape.y;
#elif FOG == 2
    float clearness = exp(-fogShape.z * depth);
#else
    float clearness = exp(-fogShape.z * depth * fogShape.z * depth);
#endif
    return mix(fogColor, color, clamp(clearness, 0.0, 1.0));
#endif
}
