#include "angles.glsl"
#include "color.glsl"
#include "environment.glsl"

uniform mat3 screenToEye; // from a place on the screen to the direction of its line of sight

in vec2 screenCoord;
out vec4 fragColor;

void main() {
    fragColor = vec4(skyColor(screenToEye * vec3(screenCoord, 1.0)), 1.0);
}
