#pragma once

#include "core/geometry/Geometry.h"

namespace diorama {

// Small steps that the algorithms on MeshData share.

/// Calls `visit(a, b, c)` with the three vertex numbers of each triangle.
template <class Visitor>
void forEachMeshTriangle(const MeshData& mesh, const Visitor& visit) {
    for (const MeshPart& part : mesh.parts) {
        if (part.primitive != Primitive::Triangles)
            continue;
        for (uint32_t i = part.first; i < part.first + part.count; i += 3)
            visit(mesh.indices[i], mesh.indices[i + 1], mesh.indices[i + 2]);
    }
}

/// In a list with three corners for each triangle, the position of the corner that follows one around its triangle.
constexpr size_t nextTriangleCorner(size_t corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
}

/// The normal of a triangle, with a length of twice its area.
inline Vec3 areaNormal(const Vec3& a, const Vec3& b, const Vec3& c) {
    return glm::cross(b - a, c - a);
}

/// Copies one vertex, with the attributes that `source` has, to the end of `target`.
inline void appendVertex(MeshData& target, const MeshData& source, uint32_t vertex) {
    target.positions.push_back(source.positions[vertex]);
    target.normals.push_back(source.normals[vertex]);
    if (!source.uvs.empty())
        target.uvs.push_back(source.uvs[vertex]);
    if (!source.colors.empty())
        target.colors.push_back(source.colors[vertex]);
}

} // namespace diorama
