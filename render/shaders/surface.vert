#define VARYING out
#include "color.glsl"
#include "lighting.glsl"
#include "varyings.glsl"
#include "vertex.glsl"

uniform vec4 uvTransform; // scale, then offset

void main() {
    eyePosition = pointToEye(position);
    gl_Position = projection * vec4(eyePosition, 1.0);
#ifdef POINTS
    gl_PointSize = 3.0;
#endif
#ifdef TEXTURED
    texCoord = uv * uvTransform.xy + uvTransform.zw;
#endif

    vec3 ownColor = vec3(1.0);
#ifdef VERTEX_COLORS
    ownColor = color.rgb;
#ifdef SRGB
    ownColor = decodeSrgb(ownColor);
#endif
    vertexColor = vec4(ownColor, color.a);
#endif

#ifdef VERTEX_LIGHTING
    vec3 eyeNormal = normalToEye(normal);
    shade(eyePosition, eyeNormal, ownColor, frontPrimary, frontSecondary);
#ifdef TWO_SIDED
    shade(eyePosition, -eyeNormal, ownColor, backPrimary, backSecondary);
#endif
#else
    eyeNormal = normalToEye(normal);
#endif
}
