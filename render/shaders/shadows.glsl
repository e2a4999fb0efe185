// Reads the maps that ShadowPass draws. Lights with one map come first, then those with the six maps of a cube.

#if SHADOW_COUNT > 0 && defined(FRAGMENT) && !defined(UNLIT)
#define SHADOWS
uniform sampler2DArrayShadow shadowMaps;
uniform mat4 eyeToShadow[SHADOW_COUNT];
uniform vec4 shadowLenses[SHADOW_COUNT]; // the projection's x scale, z scale and z offset; 1 for a perspective
uniform vec4 shadowPlaces[SHADOW_COUNT]; // first layer, softness in texels, size of a texel
uniform vec2 shadowLeeway; // how far a level of detail may lie under its mesh: at the eye, and more for each metre

// How much of each light arrives. The last stands for the lights that have no shadows.
float unshadowed[SHADOW_COUNT + 1];

// Turns a point into the frame of the cube's face that sees it, and returns that face.
float faceOf(inout vec3 point) {
    vec3 reach = abs(point);
    int axis = reach.x >= max(reach.y, reach.z) ? 0 : (reach.y >= reach.z ? 1 : 2);
    point = axis == 0 ? point.zyx : (axis == 1 ? point.xzy : point.yxz);
    float isNegative = float(point.z < 0.0);
    point = vec3(point.x * (1.0 - 2.0 * isNegative), point.y, -abs(point.z));
    return float(2 * axis) + isNegative;
}

// The share of one light that its shadow map lets through to a point.
float lightThrough(int index, bool isCube, vec3 eyePoint, vec3 eyeNormal) {
    vec4 lens = shadowLenses[index], place = shadowPlaces[index];
    vec3 point = (eyeToShadow[index] * vec4(eyePoint, 1.0)).xyz, normal = mat3(eyeToShadow[index]) * eyeNormal;
    vec3 toLight = lens.w > 0.0 ? normalize(-point) : vec3(0.0, 0.0, 1.0);

    // The point is lifted off its surface just enough that no tap of the blur finds that surface in the way.
    float facing = dot(normal, toLight);
    float texel = 2.0 * place.z / lens.x * mix(1.0, length(point), lens.w);
    point += texel * (sign(facing) * normal * (place.y + 1.5) * sqrt(max(1.0 - facing * facing, 0.0)) + toLight);
    point += sign(facing) * normal * (shadowLeeway.x - shadowLeeway.y * eyePoint.z);

    float layer = place.x + (isCube ? faceOf(point) : 0.0);
    vec3 coord = vec3(point.xy * lens.x, point.z * lens.y + lens.z) / mix(1.0, -point.z, lens.w) * 0.5 + 0.5;
    coord.z = min(coord.z, 0.9999999);
    // The taps lie on Vogel's spiral, which covers a disk evenly by turning through the golden angle each time.
    float sum = 0.0;
    const int taps = 12;
    for (int tap = 0; tap < taps; ++tap) {
        float angle = 2.39996323 * float(tap), radius = sqrt((float(tap) + 0.5) / float(taps));
        vec2 offset = vec2(cos(angle), sin(angle)) * radius * place.y * place.z;
        sum += texture(shadowMaps, vec4(coord.xy + offset, layer, coord.z));
    }
    // A flat ground may reach past the map, where nothing can shade it.
    return !isCube && any(greaterThan(abs(coord.xy - 0.5), vec2(0.5))) ? 1.0 : sum / float(taps);
}

void findShadows(vec3 point, vec3 normal) {
    for (int i = 0; i < FLAT_SHADOW_END; ++i)
        unshadowed[i] = lightThrough(i, false, point, normal);
    for (int i = FLAT_SHADOW_END; i < SHADOW_COUNT; ++i)
        unshadowed[i] = lightThrough(i, true, point, normal);
    unshadowed[SHADOW_COUNT] = 1.0;
}

void ignoreShadows() {
    for (int i = 0; i <= SHADOW_COUNT; ++i)
        unshadowed[i] = 1.0;
}
#endif
