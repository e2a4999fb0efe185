// What surface.vert hands to surface.frag. Each defines VARYING as out or in.

#ifdef FLAT
#define LIT_VARYING flat VARYING
#else
#define LIT_VARYING VARYING
#endif

VARYING vec3 eyePosition;
VARYING vec3 eyeNormal;
#if defined(TEXTURED) && MAPPING == 0
VARYING vec2 meshCoord;
#elif defined(TEXTURED)
VARYING vec3 mappingPoint;
VARYING vec3 mappingNormal;
#endif
#ifdef SHOWS_UVS
VARYING vec2 rawCoord;
#endif
#ifdef VERTEX_COLORS
LIT_VARYING vec4 vertexColor;
#endif

#ifdef VERTEX_LIGHTING
LIT_VARYING vec3 frontPrimary;
LIT_VARYING vec3 frontSecondary;
#ifdef TWO_SIDED
LIT_VARYING vec3 backPrimary;
LIT_VARYING vec3 backSecondary;
#endif
#endif

#ifdef PULLED
flat VARYING float strokeFacing;
#ifndef POINTS
flat VARYING vec2 strokeStart; // in pixels
flat VARYING vec2 strokeAxis;
#endif
#endif
