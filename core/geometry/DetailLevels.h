#pragma once

#include "core/Progress.h"
#include "core/geometry/Geometry.h"

namespace diorama {

/// A simpler stand-in for a mesh. It has fewer triangles, in the order that suits a vertex cache, and the same lines
/// and points. For a cloud of points it has fewer points. Lengths are in the mesh's own units.
struct DetailLevel {
    GeometryPtr geometry;
    size_t primitives = 0;  ///< As reduciblePrimitives() counts them.
    double error = 0;       ///< About how far its surface lies from the mesh's.
    double span = 0;        ///< The typical size of its triangles, which bounds the detail of colours at vertices.
    bool keepsSeams = true; ///< If false, textures and materials may run into each other.
    bool isSolid = false;   ///< The mesh is closed and faces outward, so from outside no back face shows.
};

/// Counts what levels of detail can reduce: the points of a mesh that has only points, and otherwise its triangles.
size_t reduciblePrimitives(const MeshData& mesh);

/// Builds a mesh's levels of detail, from fine to coarse. Time and memory are about linear in the mesh.
/// Throws Cancelled.
std::vector<DetailLevel> detailLevelsOf(const Geometry& geometry, const Progress& progress);

} // namespace diorama
