#include "core/geometry/shapes/SurfaceBuilder.h"

#include "core/geometry/Triangulate.h"

#include <algorithm>

namespace diorama {
namespace {

bool isConvex(std::span<const Vec3> corners, const Vec3& normal) {
    for (size_t i = 0, n = corners.size(); i < n; ++i)
        if (glm::dot(glm::cross(corners[(i + 1) % n] - corners[i], corners[(i + 2) % n] - corners[(i + 1) % n]),
                     normal) < 0)
            return false;
    return true;
}

} // namespace

uint32_t SurfaceBuilder::addVertex(const SurfacePoint& point) {
    m_mesh.positions.emplace_back(point.position);
    m_mesh.normals.emplace_back(point.normal);
    m_mesh.uvs.emplace_back(point.uv);
    return uint32_t(m_mesh.positions.size() - 1);
}

void SurfaceBuilder::addTriangle(uint32_t a, uint32_t b, uint32_t c) {
    const auto& p = m_mesh.positions;
    if (p[a] != p[b] && p[b] != p[c] && p[c] != p[a])
        m_mesh.indices.insert(m_mesh.indices.end(), {a, b, c});
}

void SurfaceBuilder::addPolygon(std::span<const SurfacePoint> corners) {
    const auto first = uint32_t(m_mesh.positions.size()), count = uint32_t(corners.size());
    std::vector<Vec3> positions(count);
    std::ranges::transform(corners, positions.begin(), &SurfacePoint::position);
    const Vec3 normal = unitOr(polygonNormal(positions), {0, 0, 1});
    for (SurfacePoint corner : corners) {
        corner.normal = corner.normal == Vec3(0) ? normal : corner.normal;
        addVertex(corner);
    }

    std::vector<uint32_t> triangles;
    if (isConvex(positions, normal))
        for (uint32_t i = 0; i + 2 < count; ++i)
            triangles.insert(triangles.end(), {i, i + 1, count - 1});
    else
        triangulate(positions, triangles);
    m_mesh.innerEdges.resize(m_mesh.indices.size());
    for (size_t i = 0; i < triangles.size(); ++i) {
        m_mesh.indices.push_back(first + triangles[i]);
        m_mesh.innerEdges.push_back(triangles[i % 3 == 2 ? i - 2 : i + 1] != (triangles[i] + 1) % count);
    }
}

MeshData SurfaceBuilder::finish() {
    m_mesh.parts = {{Primitive::Triangles, 0, uint32_t(m_mesh.indices.size()), 0}};
    return std::move(m_mesh);
}

} // namespace diorama
