// Builds wide lines, and the edges or corners of triangles, from gl_VertexID and a mesh held in textures.

#ifdef PULLED
uniform usampler2D indexTexture; // the top bit marks an edge that lies inside a polygon
uniform sampler2D vertexTexture; // position and u, normal and v, colour
uniform int firstIndex;
uniform float frontWinding; // 1 if front faces run anticlockwise on the screen, else -1
uniform float culledFacing; // 1 for front, -1 for back, 0 for neither
uniform float lineWidth;
uniform vec2 viewportSize;

// The vertex whose lighting flat shading takes.
int provokingIndex;

uint indexAt(int i) {
    int width = textureSize(indexTexture, 0).x;
    return texelFetch(indexTexture, ivec2((firstIndex + i) % width, (firstIndex + i) / width), 0).r;
}

vec4 vertexAt(int i, int part) {
    int texel = int(indexAt(i) & 0x7FFFFFFFu) * 3 + part, width = textureSize(vertexTexture, 0).x;
    return texelFetch(vertexTexture, ivec2(texel % width, texel / width), 0);
}

vec4 clipPointAt(int i) {
    return projection * vec4(pointToEye(vertexAt(i, 0).xyz), 1.0);
}

void loadVertex(int from, int to, float along) {
    vec4 first = mix(vertexAt(from, 0), vertexAt(to, 0), along), second = mix(vertexAt(from, 1), vertexAt(to, 1), along);
    position = first.xyz;
    normal = second.xyz;
    uv = vec2(first.w, second.w);
    color = mix(vertexAt(from, 2), vertexAt(to, 2), along);
}

#ifndef POINTS
// Two triangles over the part of a segment that lies beyond the near plane.
vec4 widen(int from, int to, inout bool isHidden) {
    vec4 a = clipPointAt(from), b = clipPointAt(to);
    float aheadA = a.z + a.w, aheadB = b.z + b.w, crossing = aheadA / (aheadA - aheadB);
    vec2 range = vec2(aheadA < 0.0 ? crossing : 0.0, aheadB < 0.0 ? crossing : 1.0);
    vec4 start = mix(a, b, range.x), end = mix(a, b, range.y);
    strokeStart = (start.xy / start.w * 0.5 + 0.5) * viewportSize;
    vec2 run = (end.xy / end.w * 0.5 + 0.5) * viewportSize - strokeStart;
    isHidden = isHidden || max(aheadA, aheadB) < 0.0 || run == vec2(0.0);

    // As in OpenGL, a smooth line is a rectangle, and a plain one is widened and dashed along the screen's axes.
#ifdef SMOOTH
    strokeAxis = normalize(run);
    float reach = lineWidth / 2.0 + 0.5;
#else
    strokeAxis = abs(run.x) >= abs(run.y) ? vec2(sign(run.x), 0.0) : vec2(0.0, sign(run.y));
    float reach = floor(lineWidth + 0.5) / 2.0;
#endif
    int corner = gl_VertexID % 6;
    bool isEnd = corner == 1 || corner == 2 || corner == 4;
    bool isLeft = corner == 2 || corner == 4 || corner == 5;
    loadVertex(from, to, isEnd ? range.y : range.x);
    vec4 point = isEnd ? end : start;
    point.xy += vec2(-strokeAxis.y, strokeAxis.x) * (isLeft ? reach : -reach) * 2.0 / viewportSize * point.w;
    return point;
}
#endif

// Fills in the attributes, and returns the position in clip space.
vec4 pullVertex() {
#ifdef POINTS
    int element = gl_VertexID;
#else
    int element = gl_VertexID / 6;
#endif
    bool isHidden = false;
    strokeFacing = 1.0;
#ifdef FROM_TRIANGLES
    int first = element / 3 * 3, from = element, to = first + (element + 1) % 3;
    float winding = determinant(mat3(clipPointAt(first).xyw, clipPointAt(first + 1).xyw, clipPointAt(first + 2).xyw));
    strokeFacing = winding * frontWinding > 0.0 ? 1.0 : -1.0;
    isHidden = strokeFacing == culledFacing || indexAt(from) > 0x7FFFFFFFu;
    provokingIndex = first + 2;
#else
    int from = element * 2, to = from + 1;
    provokingIndex = to;
#endif
#ifdef POINTS
    loadVertex(from, from, 0.0);
    vec4 point = clipPointAt(from);
#else
    vec4 point = widen(from, to, isHidden);
#endif
    // A hidden primitive is put outside clip space.
    return isHidden ? vec4(2.0, 2.0, 2.0, 1.0) : point;
}
#endif
