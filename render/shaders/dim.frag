// Greys out all of the picture that lies outside a silhouette.

uniform sampler2D mask;
uniform float hasMask; // 0 if there is no silhouette, so that everything is dimmed
out vec4 fragColor;

void main() {
    float inside = hasMask * texelFetch(mask, ivec2(gl_FragCoord.xy), 0).r;
    fragColor = vec4(0.2, 0.21, 0.24, 0.72 * (1.0 - inside));
}
