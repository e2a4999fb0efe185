#pragma once

#include "core/geometry/shapes/Shape.h"

namespace diorama {

/// buildShape() for ShapeKind::Wall, without Shape::offset. Openings may overlap each other and the wall's edges. A
/// texture repeats once a metre, so that it is not stretched.
MeshData buildWall(const Shape& shape);

} // namespace diorama
