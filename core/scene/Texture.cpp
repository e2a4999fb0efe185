#include "core/scene/Texture.h"

namespace diorama {
namespace {

/// A repeatable value from 0 to 1 for a corner of the lattice. The mixing steps are those of SplitMix64.
double latticeValue(int x, int y, int seed) {
    uint64_t bits = (uint64_t(seed) << 40 | uint64_t(y) << 20 | uint64_t(x)) * 0x9E3779B97F4A7C15 + 1;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
    return double(bits >> 40) / double(1 << 24);
}

/// Four octaves of value noise, which tile.
double noiseAt(const Vec2& uv, const Pattern& pattern) {
    double sum = 0;
    for (int octave = 0; octave < 4; ++octave) {
        const int cells = pattern.cells << octave;
        const glm::ivec2 cell(uv * double(cells));
        const Vec2 within = glm::smoothstep(0.0, 1.0, glm::fract(uv * double(cells)));
        const auto corner = [&](int dx, int dy) {
            return latticeValue((cell.x + dx) % cells, (cell.y + dy) % cells, pattern.seed * 4 + octave);
        };
        // Each octave has half the weight of the one before: 8, 4, 2 and 1, which add up to 15.
        sum += glm::mix(glm::mix(corner(0, 0), corner(1, 0), within.x), glm::mix(corner(0, 1), corner(1, 1), within.x),
                        within.y) *
               (8 >> octave);
    }
    return sum / 15;
}

/// The share of the pattern's second colour at a point, from 0 to 1.
double blendAt(const Vec2& uv, const Pattern& pattern) {
    if (pattern.kind == PatternKind::Checker)
        return (int(uv.x * pattern.cells) + int(uv.y * pattern.cells)) % 2;
    return pattern.kind == PatternKind::Gradient ? uv.y : noiseAt(uv, pattern);
}

} // namespace

ImagePtr buildPattern(const Pattern& pattern) {
    // A checker's squares are whole numbers of texels.
    const int side = pattern.kind == PatternKind::Checker ? 512 / pattern.cells * pattern.cells : 256;
    Image image;
    image.pixels = QImage(side, side, QImage::Format_RGBA8888);
    for (int y = 0; y < side; ++y) {
        auto* row = reinterpret_cast<glm::u8vec4*>(image.pixels.scanLine(side - 1 - y));
        for (int x = 0; x < side; ++x) {
            const Vec3 color =
                glm::mix(pattern.firstColor, pattern.secondColor, blendAt((Vec2(x, y) + 0.5) / double(side), pattern));
            row[x] = glm::u8vec4(color * 255.0 + 0.5, 255);
        }
    }
    return std::make_shared<const Image>(std::move(image));
}

ImagePtr placeholderImage() {
    static const ImagePtr image = buildPattern({.firstColor = {0.96, 0.89, 0.94}, .secondColor = {0.88, 0.38, 0.82}});
    return image;
}

} // namespace diorama
