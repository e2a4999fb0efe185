#pragma once

#include "core/scene/Texture.h"

#include <functional>

namespace diorama {

// Texture look-ups as OpenGL makes them. Coordinates count from the bottom left of the image.

/// A value at a pixel, with its derivatives: how much it changes one pixel to the right, and one pixel up.
template <class Vector>
struct Varying {
    Vector value{0}, right{0}, up{0};
};

/// Applies a 2D affine transform to a texture coordinate and its derivatives.
Varying<Vec2> transformed(const Mat3& matrix, const Varying<Vec2>& coord);

/// Samples any grid of texels, bilinearly or at the nearest one. `fetch(x, y)` gives a texel inside the grid.
Vec4 sampleGrid(const Vec2& coord, glm::ivec2 size, Wrap wrapS, Wrap wrapT, Filter filter,
                const std::function<Vec4(int x, int y)>& fetch);

/// Samples a texture with its own wrapping, filter and mipmaps. With `isSrgb`, texels are decoded to linear colour
/// first. A missing image reads as the placeholder.
Vec4 sampleTexture(const Texture& texture, const Varying<Vec2>& coord, bool isSrgb);

/// The texel that a coordinate falls in.
glm::ivec2 texelAt(const Texture& texture, const Vec2& coord);

} // namespace diorama
