#include "vertex.glsl"

uniform float pointSize; // in pixels

void main() {
    gl_Position = projection * vec4(pointToEye(position), 1.0);
    gl_PointSize = pointSize;
}
