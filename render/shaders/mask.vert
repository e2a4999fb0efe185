#include "vertex.glsl"

void main() {
    gl_Position = projection * vec4(pointToEye(position), 1.0);
    gl_PointSize = 3.0;
}
