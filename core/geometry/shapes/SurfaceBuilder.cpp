#include "core/geometry/shapes/SurfaceBuilder.h"

#include "core/geometry/MeshAccess.h"
#include "core/geometry/Triangulate.h"

#include <algorithm>

namespace diorama {
namespace {

bool isConvex(std::span<const Vec3> corners, const Vec3& normal) {
    const size_t count = corners.size();
    for (size_t i = 0; i < count; ++i) {
        const Vec3 &before = corners[i], &corner = corners[(i + 1) % count], &after = corners[(i + 2) % count];
        if (glm::dot(glm::cross(corner - before, after - corner), normal) < 0)
            return false;
    }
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
    const std::vector<glm::vec3>& positions = m_mesh.positions;
    if (positions[a] != positions[b] && positions[b] != positions[c] && positions[c] != positions[a])
        m_mesh.indices.insert(m_mesh.indices.end(), {a, b, c});
}

void SurfaceBuilder::addPolygon(std::span<const SurfacePoint> corners) {
    const auto first = uint32_t(m_mesh.positions.size()), count = uint32_t(corners.size());
    std::vector<Vec3> positions(count);
    std::ranges::transform(corners, positions.begin(), &SurfacePoint::position);
    const Vec3 normal = unitOr(polygonNormal(positions), {0, 0, 1});
    for (SurfacePoint corner : corners) {
        if (corner.normal == Vec3(0))
            corner.normal = normal;
        addVertex(corner);
    }

    std::vector<uint32_t> triangles;
    if (isConvex(positions, normal)) {
        for (uint32_t i = 0; i + 2 < count; ++i)
            triangles.insert(triangles.end(), {i, i + 1, count - 1});
    } else {
        triangulate(positions, triangles);
    }
    m_mesh.innerEdges.resize(m_mesh.indices.size());
    for (size_t i = 0; i < triangles.size(); ++i) {
        m_mesh.indices.push_back(first + triangles[i]);
        const bool followsOutline = triangles[nextTriangleCorner(i)] == (triangles[i] + 1) % count;
        m_mesh.innerEdges.push_back(!followsOutline);
    }
}

void SurfaceBuilder::addTiledFace(const std::vector<Vec3>& corners, const Vec3& normal) {
    const Vec3 right = unitOr(glm::cross({0, 1, 0}, normal), {1, 0, 0});
    const Vec3 up = glm::cross(normal, right);
    const auto first = uint32_t(m_mesh.positions.size());
    for (const Vec3& corner : corners)
        addVertex({corner, normal, {glm::dot(corner, right), glm::dot(corner, up)}});

    const auto last = uint32_t(m_mesh.positions.size() - 1);
    m_mesh.innerEdges.resize(m_mesh.indices.size());
    for (uint32_t corner = first; corner + 1 < last; ++corner) {
        addTriangle(corner, corner + 1, last);
        if (m_mesh.indices.size() > m_mesh.innerEdges.size())
            m_mesh.innerEdges.insert(m_mesh.innerEdges.end(), {false, corner + 2 < last, corner > first});
    }
}

MeshData SurfaceBuilder::finish() {
    m_mesh.parts = {{Primitive::Triangles, 0, uint32_t(m_mesh.indices.size()), 0}};
    return std::move(m_mesh);
}

} // namespace diorama
