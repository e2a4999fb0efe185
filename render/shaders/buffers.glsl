// The view modes that show data instead of light.

uniform vec2 depthRange; // of the nearest and the farthest mesh
uniform mat3 eyeToWorld;

// The colour that the view mode shows in place of the lit one.
vec3 dataColor(vec3 lit, vec3 normal) {
#if defined(SHOWS_DEPTH)
    return vec3(1.0 - 0.9 * (-eyePosition.z - depthRange.x) / max(depthRange.y - depthRange.x, 1e-20));
#elif defined(SHOWS_NORMALS)
    return eyeToWorld * normal * 0.5 + 0.5;
#elif defined(SHOWS_UVS)
    return vec3(fract(rawCoord), 0.0);
#elif defined(SHOWS_FACING)
    return (gl_FrontFacing ? vec3(0.2, 0.4, 1.0) : vec3(1.0, 0.2, 0.2)) * (0.5 + 0.5 * abs(normal.z));
#elif defined(SHOWS_OVERDRAW)
    return vec3(48.0, 20.0, 8.0) / 255.0;
#elif defined(ONE_TERM) && defined(UNLIT)
    return vec3(0.0);
#else
    return lit;
#endif
}
