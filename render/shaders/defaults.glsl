// OpenGL ES refuses a condition on a name that is not defined.
#ifndef LIGHT_COUNT
#define LIGHT_COUNT 0
#endif
#ifndef SHADOW_COUNT
#define SHADOW_COUNT 0
#endif
#ifndef CLIP_COUNT
#define CLIP_COUNT 0
#endif
#ifndef SKY
#define SKY 0
#endif
#ifndef FOG
#define FOG 0
#define TONE_MAPPING 0
#endif
