#include "core/explain/Sampling.h"

namespace diorama {
namespace {

int wrapped(double texel, int size, Wrap wrap) {
    if (wrap == Wrap::Clamp)
        return int(std::clamp(texel, 0.0, size - 1.0));
    const double period = wrap == Wrap::Mirror ? 2.0 * size : size;
    const int place = std::clamp(int(std::isfinite(texel) ? glm::mod(texel, period) : 0), 0, int(period) - 1);
    return place < size ? place : 2 * size - 1 - place;
}

/// `fetch(x, y)` counts from the bottom left.
template <class Fetch>
Vec4 filtered(const Vec2& coord, glm::ivec2 size, Wrap wrapS, Wrap wrapT, bool isLinear, const Fetch& fetch) {
    const Vec2 at = coord * Vec2(size) - (isLinear ? 0.5 : 0.0), low = glm::floor(at), share = at - low;
    const auto texel = [&](int dx, int dy) {
        return fetch(wrapped(low.x + dx, size.x, wrapS), wrapped(low.y + dy, size.y, wrapT));
    };
    if (!isLinear)
        return texel(0, 0);
    return glm::mix(glm::mix(texel(0, 0), texel(1, 0), share.x), glm::mix(texel(0, 1), texel(1, 1), share.x), share.y);
}

/// A texel of a mipmap is the mean of the block that it covers, probed at no more than 32 × 32 places.
Vec4 texelOf(const Image& image, glm::ivec2 levelSize, int x, int y, bool isSrgb) {
    const glm::ivec2 full(image.pixels.width(), image.pixels.height());
    const Vec2 block = Vec2(full) / Vec2(levelSize);
    const glm::ivec2 probes = glm::min(glm::ivec2(glm::round(block)), 32);
    Vec4 sum(0);
    for (int i = 0; i < probes.x * probes.y; ++i) {
        const glm::ivec2 cell(i % probes.x, i / probes.x);
        const glm::ivec2 at = glm::min(glm::ivec2((Vec2(x, y) + (Vec2(cell) + 0.5) / Vec2(probes)) * block), full - 1);
        const int row = full.y - 1 - at.y;
        const uchar* bytes = image.pixels.constScanLine(row) + at.x * 4;
        const Vec3 stored = Vec3(bytes[0], bytes[1], bytes[2]) / 255.0;
        sum += image.radiance.empty()
                   ? Vec4(fromDisplay(stored, isSrgb ? ColorSpace::Srgb : ColorSpace::Raw), bytes[3] / 255.0)
                   : Vec4(image.radiance[size_t(row) * full.x + at.x], 1);
    }
    return sum / double(probes.x * probes.y);
}

Vec2 panoramaCoordOf(const Vec3& d) {
    return 0.5 + Vec2(std::atan2(d.x, -d.z), 2 * std::asin(std::clamp(d.y, -1.0, 1.0))) / (2 * pi);
}

} // namespace

Varying<Vec2> transformed(const Mat3& matrix, const Varying<Vec2>& coord) {
    return {matrix * Vec3(coord.value, 1), matrix * Vec3(coord.right, 0), matrix * Vec3(coord.up, 0)};
}

// OpenGL 3.3, section 3.8.11.
Vec4 sampleTexture(const Texture& texture, const Varying<Vec2>& coord, bool isSrgb) {
    const Image& image = texture.image ? *texture.image : *placeholderImage();
    const glm::ivec2 full(image.pixels.width(), image.pixels.height());
    const bool isLinear = texture.filter == Filter::Linear;
    const auto level = [&](double number) {
        const glm::ivec2 size = glm::max(full >> int(number), 1);
        return filtered(coord.value, size, texture.wrapS, texture.wrapT, isLinear,
                        [&](int x, int y) { return texelOf(image, size, x, y, isSrgb); });
    };
    const double scale = std::max(glm::length(coord.right * Vec2(full)), glm::length(coord.up * Vec2(full)));
    if (!texture.mipmaps || !image.radiance.empty() || !(scale > 1))
        return level(0);
    const double lod = std::min(std::log2(scale), std::floor(std::log2(std::max(full.x, full.y))));
    return isLinear ? glm::mix(level(std::floor(lod)), level(std::ceil(lod)), glm::fract(lod))
                    : level(std::ceil(lod + 0.5) - 1);
}

glm::ivec2 texelAt(const Texture& texture, const Vec2& coord) {
    const QSize size = (texture.image ? texture.image : placeholderImage())->pixels.size();
    return {wrapped(std::floor(coord.x * size.width()), size.width(), texture.wrapS),
            wrapped(std::floor(coord.y * size.height()), size.height(), texture.wrapT)};
}

// The curves of color.glsl.
Vec3 toneMapped(const World& world, Vec3 color) {
    if (world.colorSpace == ColorSpace::Raw)
        return color;
    color *= world.exposure;
    if (world.toneMapping == ToneMapping::Filmic) {
        color *= 0.6;
        return color * (2.51 * color + 0.03) / (color * (2.43 * color + 0.59) + 0.14);
    }
    if (world.toneMapping == ToneMapping::None)
        return color;
    constexpr double knee = 0.76;
    const double darkest = -largest(-color);
    color -= darkest < 0.08 ? darkest - 6.25 * darkest * darkest : 0.04;
    const double peak = std::max(largest(color), knee),
                 compressed = 1 - (1 - knee) * (1 - knee) / (peak + 1 - 2 * knee);
    return glm::mix(Vec3(compressed), color * compressed / peak, 1 / (0.15 * (peak - compressed) + 1));
}

Vec3 Surroundings::light(const Vec3& direction) const {
    const Vec3 d = rotationAbout({0, 1, 0}, -m_world.sky.rotation) * direction;
    if (m_sky.kind() == SkyKind::None || m_sky.kind() == SkyKind::Gradient)
        return hasSky() ? m_sky.radiance(d) * m_world.sky.intensity : m_world.background;
    const auto [face, fromTopLeft] = m_sky.placeOf(d);
    Texture texture;
    texture.image = m_sky.images()[face];
    texture.wrapS = m_sky.kind() == SkyKind::Panorama ? Wrap::Repeat : Wrap::Clamp;
    texture.wrapT = Wrap::Clamp;
    return texture.image ? Vec3(sampleTexture(texture, {{fromTopLeft.x, 1 - fromTopLeft.y}},
                                              m_world.colorSpace == ColorSpace::Srgb)) *
                               m_world.sky.intensity
                         : Vec3(0);
}

Vec3 Surroundings::color(const Vec3& direction) const {
    const bool isHdr = m_sky.kind() == SkyKind::Panorama && !m_sky.images()[0]->radiance.empty();
    return isHdr ? toneMapped(m_world, light(direction)) : light(direction);
}

Vec3 Surroundings::blurred(const Vec3& direction, int layer) const {
    if (!m_blurred)
        m_blurred = blurSky(m_sky);
    const Vec2 coord = panoramaCoordOf(rotationAbout({0, 1, 0}, -m_world.sky.rotation) * direction);
    const auto fetch = [&, &texels = m_blurred->texels](int x, int y) {
        return Vec4(texels[(layer * BlurredSky::height + y) * BlurredSky::width + x], 1);
    };
    return Vec3(filtered(coord, {BlurredSky::width, BlurredSky::height}, Wrap::Repeat, Wrap::Clamp, true, fetch)) *
           m_world.sky.intensity;
}

} // namespace diorama
