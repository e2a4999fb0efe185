#pragma once

#include "core/scene/Scene.h"
#include "core/scene/Sky.h"

namespace diorama {

/// Texture and sky look-ups as the shaders make them. Colours are in the scene's colour space.

/// A value at a pixel, and how much it changes one pixel to the right and one up.
template <class Vector>
struct Varying {
    Vector value{0}, right{0}, up{0};
};

Varying<Vec2> transformed(const Mat3& matrix, const Varying<Vec2>& coord);

/// With the texture's wrapping, filter and mipmaps. A missing image reads as the placeholder.
Vec4 sampleTexture(const Texture& texture, const Varying<Vec2>& coord, bool isSrgb);

/// The texel that a coordinate falls in, from the bottom left.
glm::ivec2 texelAt(const Texture& texture, const Vec2& coord);

/// The exposure and curve of the world; nothing in raw colour.
Vec3 toneMapped(const World& world, Vec3 color);

/// Directions are unit vectors in the world.
class Surroundings {
public:
    explicit Surroundings(const Scene& scene) : m_world(scene.world), m_sky(scene) {}

    bool hasSky() const { return m_sky.kind() != SkyKind::None; }
    Vec3 light(const Vec3& direction) const;
    /// As the backdrop shows it.
    Vec3 color(const Vec3& direction) const;
    Vec3 blurred(const Vec3& direction, int layer) const;

private:
    const World& m_world;
    SkySampler m_sky;
    mutable std::optional<BlurredSky> m_blurred;
};

} // namespace diorama
