// atan(y, x), which GLSL leaves undefined where both are zero, as at the poles of a sphere.
float safeAtan(float y, float x) {
    return y == 0.0 && x == 0.0 ? 0.0 : atan(y, x);
}
