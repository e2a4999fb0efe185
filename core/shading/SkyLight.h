#pragma once

#include "core/shading/Sky.h"

namespace diorama {

/// The sky as the shaders read it, after its rotation and intensity. This mirrors environment.glsl.
/// Directions are unit vectors in the world, and colours are in the scene's colour space.
class SkyLight {
public:
    /// The scene must outlive this.
    explicit SkyLight(const Scene& scene) : m_world(scene.world), m_sky(scene) {}

    bool hasSky() const { return m_sky.kind() != SkyKind::None; }
    /// The light that arrives from a direction. With no sky, it is the background colour.
    Vec3 radiance(const Vec3& direction) const;
    /// radiance() as the backdrop shows it, which for an HDR panorama is tone mapped.
    Vec3 backdrop(const Vec3& direction) const;
    /// What a surface of that roughness reflects around a direction. At roughness 1, it is the mean light that falls
    /// on a matt surface with that normal. The first call blurs the sky, and is not safe to share between threads.
    Vec3 blurred(const Vec3& direction, double roughness) const;

private:
    Vec3 unrotated(const Vec3& direction) const;
    /// One of the sky's images, filtered at a place that SkySampler::placeOf() gives.
    Vec3 imageAt(size_t index, const Vec2& fromTopLeft) const;
    /// The same for a box, whose filter reaches across the edge of a face into the next one.
    Vec3 boxAt(size_t face, const Vec2& fromTopLeft) const;
    Vec3 blurredLayer(const Vec3& direction, int layer) const;

    const World& m_world;
    SkySampler m_sky;
    mutable std::optional<BlurredSky> m_blurred;
};

} // namespace diorama
