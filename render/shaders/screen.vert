out vec2 screenCoord;

void main() {
    screenCoord = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    // On the far plane, where the sky belongs.
    gl_Position = vec4(screenCoord * 2.0 - 1.0, 1.0, 1.0);
}
