#include "user-common.glsl"
#include "vertex.glsl"

mat4 modelView;
mat3 normalMatrix;

void userMain();

void main() {
    modelView = transpose(mat4(modelViewRows));
    normalMatrix = transpose(inverse(mat3(modelView)));
    gl_PointSize = 3.0;
    userMain();
}

#define main userMain
