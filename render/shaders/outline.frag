// Draws a line along the edge of a silhouette, mostly outside it.
uniform sampler2D mask;
uniform vec2 reach; // the line's width, as a share of the picture's width and height
uniform vec3 color;

in vec2 screenCoord;
out vec4 fragColor;

void main() {
    // Each filtered tap reads four texels, which softens the edge.
    vec2 diagonal = reach * 0.75;
    float near = texture(mask, screenCoord + diagonal).r + texture(mask, screenCoord - diagonal).r +
                 texture(mask, screenCoord + vec2(diagonal.x, -diagonal.y)).r +
                 texture(mask, screenCoord - vec2(diagonal.x, -diagonal.y)).r;
    float inside = texelFetch(mask, ivec2(gl_FragCoord.xy), 0).r;
    fragColor = vec4(color, inside > 0.5 ? clamp((3.0 - near) * 0.5, 0.0, 0.5) : min(near * 1.1, 1.0));
}
