#pragma once

#include "core/geometry/shapes/Shape.h"

namespace diorama {

/// buildShape() for ShapeKind::Vertices, without Shape::offset: it assembles Shape::vertices as glBegin() would.
///
/// A line `x y z` or `x y` is a vertex. The lines `color r g b`, `normal x y z` and `uv u v` apply to the vertices
/// after them, and `#` starts a comment. Lines with a mistake are skipped.
MeshData buildVertexList(const Shape& shape);

/// Describes the first mistake in a typed vertex list, with its line number. The text is empty if there is none.
QString mistakeInVertexList(const QString& text);

} // namespace diorama
