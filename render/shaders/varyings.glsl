// What surface.vert hands to surface.frag. Each defines VARYING as out or in.

#ifdef FLAT
#define LIT_VARYING flat VARYING
#else
#define LIT_VARYING VARYING
#endif

VARYING vec3 eyePosition;
#ifdef TEXTURED
VARYING vec2 texCoord;
#endif
#ifdef VERTEX_COLORS
VARYING vec4 vertexColor;
#endif

#ifdef VERTEX_LIGHTING
LIT_VARYING vec3 frontPrimary;
LIT_VARYING vec3 frontSecondary;
#ifdef TWO_SIDED
LIT_VARYING vec3 backPrimary;
LIT_VARYING vec3 backSecondary;
#endif
#else
VARYING vec3 eyeNormal;
#endif
