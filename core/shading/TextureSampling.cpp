#include "core/shading/TextureSampling.h"

#include "core/scene/World.h"

namespace diorama {
namespace {

int wrapped(double texel, int size, Wrap wrap) {
    if (wrap == Wrap::Clamp)
        return int(std::clamp(texel, 0.0, size - 1.0));
    const double period = wrap == Wrap::Mirror ? 2.0 * size : size;
    const int place = std::clamp(int(std::isfinite(texel) ? glm::mod(texel, period) : 0), 0, int(period) - 1);
    return place < size ? place : 2 * size - 1 - place;
}

/// A texel of a mipmap level: the mean of the block that it covers, probed at no more than 32 × 32 places.
Vec4 mipmapTexel(const Image& image, glm::ivec2 levelSize, int x, int y, bool isSrgb) {
    const glm::ivec2 full(image.pixels.width(), image.pixels.height());
    const Vec2 block = Vec2(full) / Vec2(levelSize);
    const glm::ivec2 probes = glm::min(glm::ivec2(glm::round(block)), 32);
    Vec4 sum(0);
    for (int i = 0; i < probes.x * probes.y; ++i) {
        const glm::ivec2 cell(i % probes.x, i / probes.x);
        const glm::ivec2 at = glm::min(glm::ivec2((Vec2(x, y) + (Vec2(cell) + 0.5) / Vec2(probes)) * block), full - 1);
        const int row = full.y - 1 - at.y;
        if (image.radiance.empty()) {
            const uchar* bytes = image.pixels.constScanLine(row) + at.x * 4;
            const Vec3 stored = Vec3(bytes[0], bytes[1], bytes[2]) / 255.0;
            sum += Vec4(fromDisplay(stored, isSrgb ? ColorSpace::Srgb : ColorSpace::Raw), bytes[3] / 255.0);
        } else {
            sum += Vec4(image.radiance[size_t(row) * full.x + at.x], 1);
        }
    }
    return sum / double(probes.x * probes.y);
}

} // namespace

Varying<Vec2> transformed(const Mat3& matrix, const Varying<Vec2>& coord) {
    return {matrix * Vec3(coord.value, 1), matrix * Vec3(coord.right, 0), matrix * Vec3(coord.up, 0)};
}

Vec4 sampleGrid(const Vec2& coord, glm::ivec2 size, Wrap wrapS, Wrap wrapT, Filter filter,
                const std::function<Vec4(int x, int y)>& fetch) {
    const Vec2 at = coord * Vec2(size) - (filter == Filter::Linear ? 0.5 : 0.0);
    const Vec2 corner = glm::floor(at), weight = at - corner;
    const auto texel = [&](int dx, int dy) {
        return fetch(wrapped(corner.x + dx, size.x, wrapS), wrapped(corner.y + dy, size.y, wrapT));
    };
    if (filter == Filter::Nearest)
        return texel(0, 0);
    const Vec4 lower = glm::mix(texel(0, 0), texel(1, 0), weight.x),
               upper = glm::mix(texel(0, 1), texel(1, 1), weight.x);
    return glm::mix(lower, upper, weight.y);
}

// The choice of mipmap level follows the OpenGL 3.3 specification, section 3.8.11.
Vec4 sampleTexture(const Texture& texture, const Varying<Vec2>& coord, bool isSrgb) {
    const Image& image = texture.image ? *texture.image : *placeholderImage();
    const glm::ivec2 full(image.pixels.width(), image.pixels.height());
    const auto sampleLevel = [&](double level) {
        const glm::ivec2 size = glm::max(full >> int(level), 1);
        return sampleGrid(coord.value, size, texture.wrapS, texture.wrapT, texture.filter,
                          [&](int x, int y) { return mipmapTexel(image, size, x, y, isSrgb); });
    };
    const double texelsPerPixel = std::max(glm::length(coord.right * Vec2(full)), glm::length(coord.up * Vec2(full)));
    const bool isMinified = texelsPerPixel > 1;
    if (!texture.mipmaps || !image.radiance.empty() || !isMinified)
        return sampleLevel(0);
    const double lod = std::min(std::log2(texelsPerPixel), std::floor(std::log2(std::max(full.x, full.y))));
    if (texture.filter == Filter::Nearest)
        return sampleLevel(std::ceil(lod + 0.5) - 1);
    return glm::mix(sampleLevel(std::floor(lod)), sampleLevel(std::ceil(lod)), glm::fract(lod));
}

glm::ivec2 texelAt(const Texture& texture, const Vec2& coord) {
    const QSize size = (texture.image ? texture.image : placeholderImage())->pixels.size();
    return {wrapped(std::floor(coord.x * size.width()), size.width(), texture.wrapS),
            wrapped(std::floor(coord.y * size.height()), size.height(), texture.wrapT)};
}

} // namespace diorama
