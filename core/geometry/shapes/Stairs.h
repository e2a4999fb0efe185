#pragma once

#include "core/geometry/shapes/Shape.h"

namespace diorama {

/// buildShape() for ShapeKind::Stairs, without Shape::offset. They are solid down to the ground. A texture repeats once
/// a metre, so that it is not stretched.
MeshData buildStairs(const Shape& shape);

} // namespace diorama
