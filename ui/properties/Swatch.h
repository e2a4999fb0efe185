#pragma once

#include "core/scene/Scene.h"

#include <QIcon>

namespace diorama {

/// A small square of a material's colour and diffuse image. It needs no rendering, so a long list can have one in each
/// row. A null id is the default material.
QIcon swatchOf(const Scene& scene, MaterialId id);

} // namespace diorama
