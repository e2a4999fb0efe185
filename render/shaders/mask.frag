// Fills the silhouette that outline.frag finds the edge of.
out vec4 fragColor;

void main() {
    fragColor = vec4(1.0);
}
