#include "color.glsl"

uniform sampler2D picture;

out vec4 fragColor;

// Alpha is premultiplied both before and after.
void main() {
    vec4 color = texelFetch(picture, ivec2(gl_FragCoord.xy), 0);
#ifndef TRANSPARENT
    color.a = 1.0;
#endif
#ifdef SRGB
    color.rgb = encodeSrgb(color.rgb / max(color.a, 1e-6)) * color.a;
#endif
    fragColor = vec4(min(color.rgb, color.a), color.a);
}
