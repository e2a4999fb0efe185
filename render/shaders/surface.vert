// The vertex shader of every built-in material. For flat and Gouraud shading, it also does the lighting.
#define VARYING out
#include "defaults.glsl"
#include "color.glsl"
#include "lighting.glsl"
#include "varyings.glsl"
#include "vertex.glsl"
#include "strokes.glsl"

uniform mat4 mappingFrame; // takes the mesh into the cube from -0.5 to 0.5, for generated texture coordinates
uniform float pointSize;

void main() {
#ifdef PULLED
    gl_Position = pullVertex();
    eyePosition = pointToEye(position);
#else
    eyePosition = pointToEye(position);
    gl_Position = projection * vec4(eyePosition, 1.0);
#endif
    eyeNormal = normalToEye(normal);
#if defined(POINTS) && defined(SMOOTH)
    gl_PointSize = pointSize + 1.0;
#elif defined(POINTS)
    gl_PointSize = floor(pointSize + 0.5);
#endif
#if defined(TEXTURED) && MAPPING == 0
    meshCoord = uv;
#elif defined(TEXTURED)
    mappingPoint = (mappingFrame * vec4(position, 1.0)).xyz;
    mappingNormal = normal;
#endif

#ifdef SHOWS_UVS
    rawCoord = uv;
#endif

#if defined(FLAT) && defined(PULLED)
    loadVertex(provokingIndex, provokingIndex, 0.0);
#endif
    vec3 ownColor = vec3(1.0);
#ifdef VERTEX_COLORS
    ownColor = color.rgb;
#ifdef SRGB
    ownColor = decodeSrgb(ownColor);
#endif
    #ifdef VERTEX_ALPHA
    vertexColor = vec4(ownColor, color.a);
#else
    vertexColor = vec4(ownColor, 1.0);
#endif
#endif
#ifdef VERTEX_LIGHTING
    shade(pointToEye(position), normalToEye(normal), ownColor, frontPrimary, frontSecondary);
#ifdef TWO_SIDED
    shade(pointToEye(position), -normalToEye(normal), ownColor, backPrimary, backSecondary);
#endif
#endif
}
