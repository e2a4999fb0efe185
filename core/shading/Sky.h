#pragma once

#include "core/scene/Scene.h"

namespace diorama {

/// The light from all around, before the sky's rotation and intensity, in the scene's colour space.
class SkySampler {
public:
    explicit SkySampler(const Scene& scene);

    /// The sky's kind, or SkyKind::None if it lacks the images that it needs.
    SkyKind kind() const { return m_kind; }
    /// One image for a panorama, and six for a box. A missing face is null.
    const std::vector<ImagePtr>& images() const { return m_images; }
    /// The light from the direction of a unit vector. An image gives its nearest texel.
    Vec3 radiance(const Vec3& direction) const;

    /// Which of images() a unit vector meets, and where, from 0 to 1 from its top left.
    std::pair<size_t, Vec2> placeOf(const Vec3& direction) const;

    /// The reverse of placeOf() for a box. A place beyond the edge of a face gives a direction that meets the next
    /// face. The result is not of unit length.
    static Vec3 boxDirection(size_t face, const Vec2& fromTopLeft);

    bool operator==(const SkySampler&) const = default;

private:
    Vec3 texel(const ImagePtr& image, const Vec2& fromTopLeft) const;

    SkyKind m_kind = SkyKind::None;
    ColorSpace m_colorSpace;
    std::vector<ImagePtr> m_images;
    std::array<Vec3, 3> m_colors{Vec3(0), Vec3(0), Vec3(0)}; ///< Zenith, horizon and ground.
};

/// The sky as rough surfaces see it: panoramas, bottom row first, one after another, for roughness 1/4 to 1.
/// The last is also the mean light that falls on a matt surface.
struct BlurredSky {
    static constexpr int width = 64, height = 32, layers = 4;
    std::vector<glm::vec3> texels;
};

/// Convolves the sky. It compares every texel of a layer with every other, so callers keep the result.
BlurredSky blurSky(const SkySampler& sky);

} // namespace diorama
