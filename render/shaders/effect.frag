// The built-in effects. EffectPass defines the name of one, and ACROSS for the first of a blur's two steps.
// core/explain/EffectChain.cpp does the same on the processor.
#include "picture.glsl"

uniform vec4 effectShape; // the blur's deviation in device pixels, start, threshold, levels
uniform mat3 effectKernel;

vec4 neighbour(ivec2 offset) {
    return texelFetch(effectSource, clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), textureSize(effectSource, 0) - 1), 0);
}

// From 0 where the effect starts to 1 in the corners.
float edgeness() {
    return smoothstep(effectShape.y, 1.0, length(pixel / pictureSize - 0.5) * 1.41421356);
}

// A Gaussian blur in one direction, cut off at three deviations.
vec4 blurred(float deviation) {
    int reach = int(ceil(deviation * 3.0));
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int i = -reach; i <= reach; ++i) {
        float weight = exp(-0.5 * float(i * i) / max(deviation * deviation, 1e-6));
#ifdef ACROSS
        vec4 color = neighbour(ivec2(i, 0));
#ifdef BLOOM
        color.rgb = max(color.rgb - effectShape.z, 0.0) / (1.0 - effectShape.z);
        color.a = max(color.r, max(color.g, color.b));
#endif
#else
        vec4 color = neighbour(ivec2(0, i));
#endif
        sum += weight * color;
        total += weight;
    }
    return sum / total;
}

// The 4 x 4 Bayer matrix, from 0 to 1.
float ditherThreshold() {
    ivec2 cell = ivec2(pixel) & 3;
    int mixed = cell.x ^ cell.y;
    return (float((mixed & 1) * 8 + (cell.y & 1) * 4 + (mixed & 2) + (cell.y >> 1)) + 0.5) / 16.0;
}

void main() {
    vec4 color = neighbour(ivec2(0));
#if defined(INVERT)
    color.rgb = color.a - color.rgb;
#elif defined(GREYSCALE)
    // The luma weights of ITU-R BT.709.
    color.rgb = vec3(dot(color.rgb, vec3(0.2126, 0.7152, 0.0722)));
#elif defined(VIGNETTE)
    color.rgb *= 1.0 - edgeness();
#elif defined(DITHER)
    color.rgb = floor(color.rgb * (effectShape.w - 1.0) + ditherThreshold()) / (effectShape.w - 1.0);
#elif defined(KERNEL)
    color.rgb = vec3(0.0);
    for (int i = 0; i < 9; ++i)
        color.rgb += effectKernel[i / 3][i % 3] * neighbour(ivec2(vec2(i % 3 - 1, 1 - i / 3) * floor(pixelScale + 0.5))).rgb;
#elif defined(EDGE_BLUR)
    color = blurred(effectShape.x * edgeness());
#else
    color = blurred(effectShape.x);
#endif

#if defined(ACROSS)
    fragColor = color;
#elif defined(BLOOM)
    fragColor = byAmount(color + texelFetch(effectOriginal, ivec2(gl_FragCoord.xy), 0));
#else
    fragColor = byAmount(color);
#endif
}
