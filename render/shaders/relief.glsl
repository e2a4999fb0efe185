// Normal and bump maps. The directions of U and V come from screen-space derivatives, so meshes need no tangents.

#if defined(NORMAL_MAP) || defined(BUMP_MAP)
#define RELIEF
uniform sampler2D normalMap;
uniform sampler2D bumpMap;
uniform float bumpStrength;

vec3 applyRelief(vec3 normal, vec3 point, vec2 baseCoord) {
#ifdef NORMAL_MAP
    vec2 coord = PLACED(normalTransform, baseCoord);
#else
    vec2 coord = PLACED(bumpTransform, baseCoord);
#endif
    vec3 alongX = dFdx(point), alongY = dFdy(point);
    vec2 coordX = dFdx(coord), coordY = dFdy(coord);
    vec3 acrossY = cross(alongY, normal), acrossX = cross(normal, alongX);
    float side = sign(dot(alongX, acrossY));
    vec3 u = side * (acrossY * coordX.x + acrossX * coordY.x);
    vec3 v = side * (acrossY * coordX.y + acrossX * coordY.y);
    u /= max(length(u), 1e-30);
    v /= max(length(v), 1e-30);

    vec3 tilt = vec3(0.0, 0.0, 1.0);
#ifdef NORMAL_MAP
    tilt = texture(normalMap, coord).xyz * 2.0 - 1.0;
    tilt.xy *= bumpStrength;
#endif
#ifdef BUMP_MAP
    coord = PLACED(bumpTransform, baseCoord);
    // At a strength of 1, white stands 1/100 of the image's width above black.
    vec2 stride = max(1.0 / vec2(textureSize(bumpMap, 0)), abs(coordX) + abs(coordY));
    vec2 du = vec2(stride.x, 0.0), dv = vec2(0.0, stride.y);
    vec2 rise = vec2(texture(bumpMap, coord + du).r - texture(bumpMap, coord - du).r,
                     texture(bumpMap, coord + dv).r - texture(bumpMap, coord - dv).r);
    tilt.xy -= 0.01 * bumpStrength * rise / (2.0 * stride);
#endif
    return normalize(tilt.x * u + tilt.y * v + max(tilt.z, 1e-4) * normal);
}
#endif
