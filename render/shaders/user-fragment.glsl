#define FRAGMENT
#include "user-common.glsl"
#include "coverage.glsl"
#include "angles.glsl"
#include "color.glsl"
#include "environment.glsl"
#include "fog.glsl"

out vec4 fragColor;
