#pragma once

#include "core/geometry/Geometry.h"
#include "core/io/scan/ScanFile.h"

namespace diorama {

/// A mesh, and what else came of building it.
struct BuiltScanMesh {
    MeshData data;                   ///< It has no indices if nothing in the file could be used.
    Vec3 pivot{0};                   ///< The point of the file that its positions are relative to.
    std::vector<uint32_t> materials; ///< For each slot, an index into ScanFile::materials, which may be out of range.
    bool hasDropped = false;         ///< Some faces, lines or points had a vertex that is missing or not finite.
    double roundingError = 0;        ///< The most by which single precision has moved a vertex.
};

/// Checks a scan's mesh, cuts its polygons into triangles, gives a vertex a copy wherever its corners differ in UV or
/// colour, drops unused vertices, and estimates missing normals. It reuses the mesh's memory where it can.
BuiltScanMesh buildScanMesh(ScanMesh mesh, size_t materialCount, double creaseDegrees);

} // namespace diorama
