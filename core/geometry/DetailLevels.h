#pragma once

#include "core/Progress.h"
#include "core/geometry/Geometry.h"

namespace diorama {

/// A stand-in for a mesh, with fewer triangles in the order that suits a vertex cache, or for a cloud, with fewer
/// points. All else is the mesh's own.
struct DetailLevel {
    GeometryPtr geometry;
    size_t primitives = 0;  ///< As reduciblePrimitives() counts them.
    double error = 0;       ///< About how far its surface lies from the mesh's.
    double span = 0;        ///< The typical size of its triangles, which bounds the detail of colours at vertices.
    bool keepsSeams = true; ///< Otherwise textures and materials may run into each other.
    bool isSolid = false;   ///< The mesh is closed and faces outward, so from outside no back face shows.
};

/// The points of a mesh that has nothing else, or its triangles.
size_t reduciblePrimitives(const MeshData& mesh);

/// From fine to coarse. Time and memory are about linear in the mesh. Throws Cancelled.
std::vector<DetailLevel> detailLevelsOf(const Geometry& geometry, const Progress& progress);

/// The same for a mesh of points alone. Each level keeps one point in each cell of a grid, whose width is its error.
std::vector<DetailLevel> cloudLevelsOf(const Geometry& cloud, const Progress& progress);

/// Copies one vertex, with the attributes that `mesh` has, to the end of `level`.
void appendVertex(MeshData& level, const MeshData& mesh, uint32_t vertex);

} // namespace diorama
