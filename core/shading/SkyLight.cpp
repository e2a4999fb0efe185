#include "core/shading/SkyLight.h"

#include "core/shading/TextureSampling.h"
#include "core/shading/ToneMapping.h"

namespace diorama {

Vec3 SkyLight::unrotated(const Vec3& direction) const {
    return rotationAbout({0, 1, 0}, -m_world.sky.rotation) * direction;
}

Vec3 SkyLight::radiance(const Vec3& direction) const {
    if (!hasSky())
        return m_world.background;
    if (m_sky.kind() == SkyKind::Gradient)
        return m_sky.radiance(unrotated(direction)) * m_world.sky.intensity;

    const auto [face, fromTopLeft] = m_sky.placeOf(unrotated(direction));
    const Vec3 color = m_sky.kind() == SkyKind::Box ? boxAt(face, fromTopLeft) : imageAt(face, fromTopLeft);
    return color * m_world.sky.intensity;
}

Vec3 SkyLight::boxAt(size_t face, const Vec2& fromTopLeft) const {
    // The renderer scales every face to the width of the widest.
    int side = 1;
    for (const ImagePtr& image : m_sky.images()) {
        if (image)
            side = std::max(side, image->pixels.width());
    }
    const Vec2 inTexels = fromTopLeft * double(side) - 0.5;
    const Vec2 corner = glm::floor(inTexels), weight = inTexels - corner;
    const auto texel = [&](int right, int down) {
        const Vec2 middle = (corner + Vec2(right, down) + 0.5) / double(side);
        const auto [faceThere, place] = m_sky.placeOf(glm::normalize(SkySampler::boxDirection(face, middle)));
        return imageAt(faceThere, place);
    };
    return glm::mix(glm::mix(texel(0, 0), texel(1, 0), weight.x), glm::mix(texel(0, 1), texel(1, 1), weight.x),
                    weight.y);
}

Vec3 SkyLight::imageAt(size_t index, const Vec2& fromTopLeft) const {
    Texture texture;
    texture.image = m_sky.images()[index];
    if (!texture.image)
        return Vec3(0);
    texture.wrapS = m_sky.kind() == SkyKind::Panorama ? Wrap::Repeat : Wrap::Clamp;
    texture.wrapT = Wrap::Clamp;
    const Varying<Vec2> coord{{fromTopLeft.x, 1 - fromTopLeft.y}};
    return {sampleTexture(texture, coord, m_world.colorSpace == ColorSpace::Srgb)};
}

Vec3 SkyLight::backdrop(const Vec3& direction) const {
    const bool isHdr = m_sky.kind() == SkyKind::Panorama && !m_sky.images()[0]->radiance.empty();
    return isHdr ? toneMapped(m_world, radiance(direction)) : radiance(direction);
}

Vec3 SkyLight::blurred(const Vec3& direction, double roughness) const {
    // The sharp sky stands for roughness 0, and the layers for equal steps from there to 1.
    const double steps = roughness * BlurredSky::layers;
    const int rougherLayer = std::min(int(steps), BlurredSky::layers - 1);
    const Vec3 sharper = rougherLayer == 0 ? radiance(direction) : blurredLayer(direction, rougherLayer - 1);
    return glm::mix(sharper, blurredLayer(direction, rougherLayer), steps - rougherLayer);
}

Vec3 SkyLight::blurredLayer(const Vec3& direction, int layer) const {
    if (!m_blurred)
        m_blurred = blurSky(m_sky);
    const Vec3 d = unrotated(direction);
    const Vec2 coord = 0.5 + Vec2(std::atan2(d.x, -d.z) / (2 * pi), std::asin(std::clamp(d.y, -1.0, 1.0)) / pi);
    const auto fetch = [layer, &texels = m_blurred->texels](int x, int y) {
        return Vec4(texels[(layer * BlurredSky::height + y) * BlurredSky::width + x], 1);
    };
    const glm::ivec2 size(BlurredSky::width, BlurredSky::height);
    return Vec3(sampleGrid(coord, size, Wrap::Repeat, Wrap::Clamp, Filter::Linear, fetch)) * m_world.sky.intensity;
}

} // namespace diorama
