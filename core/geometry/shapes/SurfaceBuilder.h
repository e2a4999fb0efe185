#pragma once

#include "core/geometry/Geometry.h"

#include <span>

namespace diorama {

/// A vertex of a shape.
struct SurfacePoint {
    Vec3 position{0};
    Vec3 normal{0, 1, 0};
    Vec2 uv{0};
};

/// Gathers parametric patches and polygons into one mesh of triangles.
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

    /// Adds a flat polygon. Corners with a zero normal get the polygon's. In a convex polygon every triangle ends at
    /// the last corner, so that flat shading gives all of them its colour.
    void addPolygon(std::span<const SurfacePoint> corners);

    /// Adds a flat face whose last corner can see all the others, with a texture that stands upright on it and repeats
    /// once a metre. Triangles that collapse are left out.
    void addTiledFace(const std::vector<Vec3>& corners, const Vec3& normal);

    /// Adds a vertex that no triangle uses yet, and returns its number.
    uint32_t addVertex(const SurfacePoint& point);
    /// Hands over the mesh, as one part. The builder must not be used afterwards.
    MeshData finish();

private:
    void addTriangle(uint32_t a, uint32_t b, uint32_t c);

    MeshData m_mesh;
};

} // namespace diorama
