uniform mat4 planeToClip;
uniform float reach;

out vec2 cell; // counted from the centre

void main() {
    cell = (vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0) * reach;
    gl_Position = planeToClip * vec4(cell, 0.0, 1.0);
}
