#pragma once

#include "core/geometry/shapes/Shape.h"

namespace diorama {

/// buildShape() for ShapeKind::Text, without Shape::offset. The letters are those of DejaVu Sans Bold.
MeshData buildText(const Shape& shape);

} // namespace diorama
