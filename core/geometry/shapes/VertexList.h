#pragma once

#include "core/geometry/shapes/Shape.h"

namespace diorama {

/// buildShape() for ShapeKind::Vertices, without Shape::offset: it assembles Shape::vertices as glBegin() would.
MeshData buildVertexList(const Shape& shape);

/// The first mistake in a typed vertex list, starting with its line number. It is empty if there is none.
QString mistakeInVertexList(const QString& text);

} // namespace diorama
