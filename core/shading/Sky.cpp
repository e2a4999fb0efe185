#include "core/shading/Sky.h"

#include <algorithm>

// The mappings here are those of environment.glsl.
namespace diorama {
namespace {

/// The middle of a panorama lies along -Z. `uv` counts from the bottom left.
Vec3 panoramaDirection(const Vec2& uv) {
    const Vec2 around = cosSin((uv.x - 0.5) * 360), up = cosSin((uv.y - 0.5) * 180);
    return {around[1] * up[0], up[1], -around[0] * up[0]};
}

struct SkyPatch {
    glm::vec3 direction;
    glm::vec3 light; ///< Times `area`.
    float area;
};

/// Each patch averages many samples, so that a small bright sun is neither missed nor overrated.
std::vector<SkyPatch> skyPatches(const SkySampler& sky) {
    const int samples = sky.kind() == SkyKind::Gradient ? 2 : 16;
    const Vec2 size(BlurredSky::width, BlurredSky::height);
    std::vector<SkyPatch> patches;
    for (int i = 0; i < BlurredSky::width * BlurredSky::height; ++i) {
        const Vec2 corner(i % BlurredSky::width, i / BlurredSky::width);
        Vec3 sum(0);
        for (int j = 0; j < samples * samples; ++j)
            sum += sky.radiance(
                panoramaDirection((corner + (Vec2(j % samples, j / samples) + 0.5) / double(samples)) / size));
        const Vec3 direction = panoramaDirection((corner + 0.5) / size);
        const double area = std::hypot(direction.x, direction.z);
        patches.push_back({direction, sum * (area / (samples * samples)), float(area)});
    }
    return patches;
}

} // namespace

SkySampler::SkySampler(const Scene& scene) : m_colorSpace(scene.world.colorSpace) {
    const Sky& sky = scene.world.sky;
    const auto imageOf = [&](TextureId id) { return scene.textures.contains(id) ? scene.textures[id].image : nullptr; };
    if (sky.kind == SkyKind::Gradient)
        m_colors = {sky.zenith, sky.horizon, sky.ground};
    if (sky.kind == SkyKind::Panorama)
        m_images = {imageOf(sky.panorama)};
    if (sky.kind == SkyKind::Box)
        for (const TextureId face : sky.faces)
            m_images.push_back(imageOf(face));
    if (sky.kind == SkyKind::Gradient ||
        std::ranges::any_of(m_images, [](const ImagePtr& image) { return image != nullptr; }))
        m_kind = sky.kind;
}

Vec3 SkySampler::texel(const ImagePtr& image, const Vec2& fromTopLeft) const {
    if (!image)
        return Vec3(0);
    const glm::ivec2 size(image->pixels.width(), image->pixels.height());
    const glm::ivec2 at = glm::clamp(glm::ivec2(fromTopLeft * Vec2(size)), glm::ivec2(0), size - 1);
    if (!image->radiance.empty())
        return image->radiance[size_t(at.y) * size.x + at.x];
    const uchar* bytes = image->pixels.constScanLine(at.y) + at.x * 4;
    return fromDisplay(Vec3(bytes[0], bytes[1], bytes[2]) / 255.0, m_colorSpace);
}

Vec3 SkySampler::radiance(const Vec3& d) const {
    if (m_kind == SkyKind::Panorama || m_kind == SkyKind::Box) {
        const auto [image, place] = placeOf(d);
        return texel(m_images[image], place);
    }
    return d.y >= 0 ? glm::mix(m_colors[0], m_colors[1], std::pow(1 - d.y, 4))
                    : glm::mix(m_colors[2], m_colors[1], std::pow(1 + d.y, 24));
}

std::pair<size_t, Vec2> SkySampler::placeOf(const Vec3& d) const {
    if (m_kind == SkyKind::Panorama)
        return {0, {0.5 + std::atan2(d.x, -d.z) / (2 * pi), std::acos(glm::clamp(d.y, -1.0, 1.0)) / pi}};
    const Vec3 reach = glm::abs(d);
    const auto face = [&](size_t index, double right, double down) {
        return std::pair(index, Vec2(right, down) / largest(reach) * 0.5 + 0.5);
    };
    if (reach.x == largest(reach))
        return d.x > 0 ? face(0, d.z, -d.y) : face(1, -d.z, -d.y);
    if (reach.y == largest(reach))
        return d.y > 0 ? face(2, d.x, -d.z) : face(3, d.x, d.z);
    return d.z < 0 ? face(4, d.x, -d.y) : face(5, -d.x, -d.y);
}

Vec3 SkySampler::boxDirection(size_t face, const Vec2& fromTopLeft) {
    const double right = 2 * fromTopLeft.x - 1, down = 2 * fromTopLeft.y - 1;
    const Vec3 byFace[] = {{1, -down, right}, {-1, -down, -right}, {right, 1, -down},
                           {right, -1, down}, {right, -down, -1},  {-right, -down, 1}};
    return byFace[face];
}

// Each layer weighs the sky by the GGX lobe of a surface seen head on. At roughness 1 that lobe is the cosine.
BlurredSky blurSky(const SkySampler& sky) {
    const std::vector<SkyPatch> patches = skyPatches(sky);
    const glm::vec4 alphaSquared = glm::pow(glm::vec4(0.25F, 0.5F, 0.75F, 1), glm::vec4(4));
    // A column for each layer: the weighted light, and its weight.
    const auto sumsToward = [&](const glm::vec3& direction) {
        glm::mat4 sums(0);
        for (const SkyPatch& patch : patches) {
            const float cosine = glm::dot(direction, patch.direction);
            if (cosine <= 0)
                continue;
            const glm::vec4 spread = (1 + cosine) / 2 * (alphaSquared - 1.F) + 1.F;
            sums += glm::outerProduct(glm::vec4(patch.light, patch.area), cosine / (spread * spread));
        }
        return sums;
    };
    BlurredSky blurred{std::vector<glm::vec3>(patches.size() * BlurredSky::layers)};
    glm::mat4 sums(0);
    for (size_t i = 0; i < patches.size(); ++i) {
        const size_t row = i / BlurredSky::width;
        const bool startsRow = i % BlurredSky::width == 0;
        if (sky.kind() == SkyKind::Gradient) {
            // A gradient is the same all the way round, so one sum serves for a row.
            if (startsRow)
                sums = sumsToward(patches[i].direction);
        } else if (row == 0 || row == BlurredSky::height - 1) {
            // Straight up or down, rounding decides which texel of the row is read. If they differed, a level floor
            // would show that as a pattern, so all of them look along the pole.
            if (startsRow)
                sums = sumsToward({0, row == 0 ? -1 : 1, 0});
        } else {
            sums = sumsToward(patches[i].direction);
        }
        for (int layer = 0; layer < BlurredSky::layers; ++layer)
            blurred.texels[layer * patches.size() + i] = glm::vec3(sums[layer]) / sums[layer].w;
    }
    return blurred;
}

} // namespace diorama
