#pragma once

#include "core/geometry/Geometry.h"

#include <span>

namespace diorama {

/// Estimates the normals that are zero on the triangles of an indexed mesh, as estimateNormals() does for polygons. It
/// suits large scans: it works in place and on all cores, and adds a vertex only where an edge stays sharp.
///
/// `placeOf` gives the same number, below the number of vertices, to all the vertices at one position. If it is empty,
/// each vertex has a position of its own.
void estimateVertexNormals(MeshData& mesh, std::span<const uint32_t> placeOf, double creaseDegrees);

} // namespace diorama
