#pragma once

#include "core/scene/World.h"

namespace diorama {

/// Applies the world's exposure and tone curve to a linear colour, as color.glsl does. In the raw colour space it
/// changes nothing.
Vec3 toneMapped(const World& world, const Vec3& color);

} // namespace diorama
