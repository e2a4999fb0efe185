#include "color.glsl"

uniform sampler2D picture;

out vec4 fragColor;

void main() {
    vec3 color = texelFetch(picture, ivec2(gl_FragCoord.xy), 0).rgb;
#ifdef SRGB
    color = encodeSrgb(color);
#endif
    fragColor = vec4(color, 1.0);
}
