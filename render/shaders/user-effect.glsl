#include "picture.glsl"

void userMain();

void main() {
    userMain();
    fragColor = byAmount(fragColor);
}

#define main userMain
