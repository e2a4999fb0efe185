#pragma once

#include "core/geometry/shapes/Shape.h"

namespace diorama {

/// buildShape() for ShapeKind::Teapot, without Shape::offset.
MeshData buildTeapot(const Shape& shape);

} // namespace diorama
