// Which pixels of a primitive are drawn: clip planes, stipple, dashes and smooth edges.

uniform vec2 windowOrigin;    // where the tile that is being drawn starts in the whole picture
uniform float pixelScale;     // device pixels for each pixel of the stipple
uniform uint stippleRows[32]; // from the bottom, with the lowest bit at the left
uniform int dashBits;         // 16 places, with the lowest bit first
uniform float dashLength;     // of one place, in pixels
uniform float lineWidth;
uniform float pointSize;
#if CLIP_COUNT > 0
uniform vec4 clipPlanes[CLIP_COUNT];
#endif

// OpenGL ES has no clip distances, so fragments are discarded instead.
bool isCutAway(vec3 point) {
    bool isCut = false;
#if CLIP_COUNT > 0
    for (int i = 0; i < CLIP_COUNT; ++i)
        isCut = isCut || dot(clipPlanes[i], vec4(point, 1.0)) > 0.0;
#endif
    return isCut;
}

#if defined(STIPPLED) || defined(DASHED) || defined(SMOOTH)
#define PARTLY_COVERED
// How much of this pixel the primitive covers, from 0 to 1.
float findCoverage() {
    float coverage = 1.0;
#ifdef STIPPLED
    ivec2 cell = ivec2((gl_FragCoord.xy + windowOrigin) / pixelScale) & 31;
    coverage = float((stippleRows[cell.y] >> cell.x) & 1u);
#endif
#if defined(SMOOTH) && defined(POINTS)
    coverage = clamp(pointSize / 2.0 + 0.5 - length(gl_PointCoord - 0.5) * (pointSize + 1.0), 0.0, 1.0);
#elif defined(PULLED) && !defined(POINTS)
    vec2 offset = gl_FragCoord.xy - strokeStart;
#ifdef SMOOTH
    coverage *= clamp(lineWidth / 2.0 + 0.5 - abs(offset.x * strokeAxis.y - offset.y * strokeAxis.x), 0.0, 1.0);
#endif
#ifdef DASHED
    coverage *= float((dashBits >> (int(max(dot(offset, strokeAxis), 0.0) / dashLength) & 15)) & 1);
#endif
#endif
    return coverage;
}
#endif
