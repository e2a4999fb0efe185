#include "user-common.glsl"
#include "vertex.glsl"

mat4 modelView;
mat3 normalMatrix;

// For shaders that declare their own attributes and matrices. UserSource.cpp writes supplyUserNames().
uniform mat4 givenView;
uniform mat4 givenViewInverse;

mat4 givenModel() {
    return givenViewInverse * modelView;
}

void supplyUserNames();
void userMain();

void main() {
    modelView = transpose(mat4(modelViewRows));
    normalMatrix = transpose(inverse(mat3(modelView)));
    gl_PointSize = 3.0;
    supplyUserNames();
    userMain();
}

#define main userMain
