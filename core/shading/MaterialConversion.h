#pragma once

#include "core/scene/Material.h"

// The rules for going between classic and metal/roughness materials. Settings that the new model does not use are
// left in the material as they are.
namespace diorama {

/// Whether it is lit by classic OpenGL's equation: flat, Gouraud or Phong.
bool isClassicShading(Shading shading);

/// The roughness whose highlight is as wide as that of a classic material's Blinn exponent. With no highlight it is 1.
double roughnessOfClassic(const Material& material);

/// The metal/roughness material that looks most like a classic one. A strong, coloured highlight makes it a metal of
/// that colour.
Material asMetalRoughness(Material material);

/// The per-pixel classic material that looks most like a metal/roughness one.
Material asClassic(Material material);

} // namespace diorama
