#pragma once

#include "core/Progress.h"
#include "core/geometry/Geometry.h"

namespace diorama {

/// A stand-in for a mesh, with fewer triangles in the order that suits a vertex cache. Its lines and points, origin
/// and material slots are the mesh's own.
struct DetailLevel {
    GeometryPtr geometry;
    size_t triangles = 0;
    double error = 0;       ///< About how far its surface lies from the mesh's.
    double span = 0;        ///< The typical size of its triangles, which bounds the detail of colours at vertices.
    bool keepsSeams = true; ///< Otherwise textures and materials may run into each other.
    bool isSolid = false;   ///< The mesh is closed and faces outward, so from outside no back face shows.
};

/// Meshes with fewer triangles have no levels.
inline constexpr size_t fewestSimplifiedTriangles = 24;

/// From fine to coarse. Time and memory are linear in the mesh. Throws Cancelled.
std::vector<DetailLevel> detailLevelsOf(const Geometry& geometry, const Progress& progress);

} // namespace diorama
