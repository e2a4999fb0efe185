#pragma once

#include "core/geometry/Geometry.h"

#include <cstdint>
#include <span>
#include <vector>

namespace diorama {

/// How a face's normals blend with its neighbours'. Any other value names a smoothing group, as in an OBJ file, and
/// the faces of one group blend with each other.
enum Smoothing : uint32_t {
    SmoothingOff = 0,
    SmoothingByAngle = 0xFFFFFFFF, ///< Blends with the other such faces whose normals lie within the crease angle.
};

/// A polygon, as a run in a list of corners.
struct PolygonFace {
    uint32_t firstCorner = 0;
    uint32_t cornerCount = 0;
    uint32_t smoothing = SmoothingByAngle;

    uint32_t endCorner() const { return firstCorner + cornerCount; }
};

/// A unit normal for each corner, weighted by the angles of the faces that meet there.
/// `corners` holds indices into `positions`. Corners that blend the same faces get identical normals.
std::vector<glm::vec3> estimateNormals(std::span<const Vec3> positions, std::span<const uint32_t> corners,
                                       std::span<const PolygonFace> faces, double creaseDegrees);

/// Estimates the normals that are zero on triangles, across all vertices at one position. Equal vertices are merged,
/// and unused ones dropped.
void fillInNormals(MeshData& mesh, double creaseDegrees);

} // namespace diorama
