// Places count pixels from the bottom left of the whole picture, also while a tile of it is drawn.

uniform sampler2D effectSource;
uniform sampler2D effectOriginal;
uniform vec2 pictureSize;
uniform vec2 windowOrigin;
uniform float pixelScale;
uniform float effectAmount;

out vec4 fragColor;

#define pixel ((gl_FragCoord.xy + windowOrigin) / pixelScale)

vec4 pictureAt(vec2 place) {
    return textureLod(effectSource, (place * pixelScale - windowOrigin) / vec2(textureSize(effectSource, 0)), 0.0);
}

// The effect's result, faded in over the picture by its amount.
vec4 byAmount(vec4 result) {
    return mix(texelFetch(effectOriginal, ivec2(gl_FragCoord.xy), 0), result, effectAmount);
}
