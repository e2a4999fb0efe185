#pragma once

#include "core/geometry/Geometry.h"

namespace diorama {

struct SurfacePoint {
    Vec3 position{0};
    Vec3 normal{0, 1, 0};
    Vec2 uv{0};
};

/// Gathers parametric patches into one mesh of triangles.
class SurfaceBuilder {
public:
    /// Samples `at(u, v)` over the unit square. The patch faces the side from which u runs right and v runs up.
    /// Triangles that collapse, as at a pole, are left out.
    template <class Function>
    void addPatch(int columns, int rows, const Function& at) {
        const auto first = uint32_t(m_mesh.positions.size()), stride = uint32_t(columns + 1);
        for (int row = 0; row <= rows; ++row)
            for (int column = 0; column <= columns; ++column)
                addVertex(at(double(column) / columns, double(row) / rows));
        for (uint32_t row = 0; row < uint32_t(rows); ++row) {
            for (uint32_t column = 0; column < uint32_t(columns); ++column) {
                const uint32_t corner = first + row * stride + column;
                addTriangle(corner, corner + 1, corner + stride + 1);
                addTriangle(corner, corner + stride + 1, corner + stride);
            }
        }
    }

    uint32_t addVertex(const SurfacePoint& point) {
        m_mesh.positions.emplace_back(point.position);
        m_mesh.normals.emplace_back(point.normal);
        m_mesh.uvs.emplace_back(point.uv);
        return uint32_t(m_mesh.positions.size() - 1);
    }

    void addTriangle(uint32_t a, uint32_t b, uint32_t c) {
        const auto& p = m_mesh.positions;
        if (p[a] != p[b] && p[b] != p[c] && p[c] != p[a])
            m_mesh.indices.insert(m_mesh.indices.end(), {a, b, c});
    }

    MeshData finish() {
        m_mesh.parts = {{Primitive::Triangles, 0, uint32_t(m_mesh.indices.size()), 0}};
        return std::move(m_mesh);
    }

private:
    MeshData m_mesh;
};

} // namespace diorama
