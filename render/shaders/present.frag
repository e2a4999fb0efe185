#include "color.glsl"

uniform sampler2D picture;

in vec2 screenCoord;
out vec4 fragColor;

// Alpha is premultiplied both before and after. texelFetch() would decode sRGB even when told not to.
void main() {
    vec4 color = textureLod(picture, screenCoord, 0.0);
#ifndef TRANSPARENT
    color.a = 1.0;
#endif
#ifdef SRGB
    color.rgb = encodeSrgb(color.rgb / max(color.a, 1e-6)) * color.a;
#endif
    fragColor = vec4(min(color.rgb, color.a), color.a);
}
