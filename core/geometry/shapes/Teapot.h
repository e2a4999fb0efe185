#pragma once

#include "core/geometry/shapes/Shape.h"

namespace diorama {

/// buildShape() for ShapeKind::Teapot, without Shape::offset. It is Martin Newell's teapot, with its spout along +X.
MeshData buildTeapot(const Shape& shape);

} // namespace diorama
