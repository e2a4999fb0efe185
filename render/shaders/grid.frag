// The editor's grid. Lengths count in cells of its finest lines.
uniform float reach; // the distance from the centre at which it has faded away
uniform vec2 phase;  // where the centre lies within a block of 100 cells
uniform vec2 origin; // where the axes cross
uniform float levelBlend; // from 0 to 1, as the finest lines fade and the next take their place
uniform vec3 lineColor;
uniform vec3 firstAxisColor;
uniform vec3 secondAxisColor;

in vec2 cell;
out vec4 fragColor;

// The coverage of lines every `period` cells. They fade before they crowd into a haze.
float lines(float period, vec2 pixel) {
    vec2 pixelsAway = abs(fract((cell + phase) / period + 0.5) - 0.5) * period / pixel;
    vec2 coverage = clamp(1.0 - pixelsAway, 0.0, 1.0) * clamp(period / pixel * 0.125 - 0.25, 0.0, 1.0);
    return max(coverage.x, coverage.y);
}

void main() {
    vec2 alongX = dFdx(cell), alongY = dFdy(cell);
    vec2 pixel = sqrt(alongX * alongX + alongY * alongY) + 1e-12;
    float alpha = max(lines(1.0, pixel) * 0.14 * (1.0 - levelBlend),
                      max(lines(10.0, pixel) * mix(0.34, 0.14, levelBlend), lines(100.0, pixel) * 0.34));
    vec2 axes = clamp(1.2 - abs(cell - origin) / pixel, 0.0, 1.0);
    float onAxis = max(axes.x, axes.y);
    vec3 color = mix(lineColor, axes.y > axes.x ? firstAxisColor : secondAxisColor, min(onAxis * 3.0, 1.0));
    fragColor = vec4(color, max(alpha, onAxis * 0.6) * (1.0 - smoothstep(0.25, 1.0, length(cell) / reach)));
}
