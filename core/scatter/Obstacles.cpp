#include "core/scatter/Obstacles.h"

#include "core/geometry/TriangleTree.h"

namespace diorama {

Obstacles::Obstacles(std::vector<StandingMesh> meshes, const Box& region, double radius, double height)
    : m_meshes(std::move(meshes)), m_region(region), m_radius(radius), m_height(height) {
    std::erase_if(m_meshes, [&](const StandingMesh& mesh) {
        const Vec3 gap = glm::max(mesh.bounds.min - region.max, region.min - mesh.bounds.max);
        return gap.x > radius || gap.z > radius;
    });
    m_cellsAcross = std::clamp(int(2 * std::sqrt(double(m_meshes.size()))), 1, 512);
    m_cells.resize(size_t(m_cellsAcross) * size_t(m_cellsAcross));

    constexpr int maxCellsOfOne = 256;
    for (uint32_t index = 0; index < m_meshes.size(); ++index) {
        const glm::ivec2 low = cellOf(m_meshes[index].bounds.min - radius);
        const glm::ivec2 high = cellOf(m_meshes[index].bounds.max + radius);
        if ((high.x - low.x + 1) * (high.y - low.y + 1) > maxCellsOfOne) {
            m_large.push_back(index);
            continue;
        }
        for (int row = low.y; row <= high.y; ++row)
            for (int column = low.x; column <= high.x; ++column)
                m_cells[row * m_cellsAcross + column].push_back(index);
    }
}

glm::ivec2 Obstacles::cellOf(const Vec3& point) const {
    const Vec3 share = (point - m_region.min) / glm::max(m_region.size(), 1e-9);
    return {glm::clamp(Vec2(share.x, share.z) * double(m_cellsAcross), 0.0, m_cellsAcross - 1.0)};
}

bool Obstacles::block(const Vec3& point) const {
    const glm::ivec2 cell = cellOf(point);
    const auto isInTheWay = [&](uint32_t index) { return blocks(m_meshes[index], point); };
    return std::ranges::any_of(m_cells[cell.y * m_cellsAcross + cell.x], isInTheWay) ||
           std::ranges::any_of(m_large, isInTheWay);
}

bool Obstacles::blocks(const StandingMesh& mesh, const Vec3& point) const {
    // The slack lets a flat road that lies exactly on the surface count.
    const double slack = m_radius / 100;
    const Box& box = mesh.bounds;
    if (box.max.y < point.y - slack || box.min.y > point.y + m_height + slack)
        return false;
    const Vec3 away = point - glm::clamp(point, box.min, box.max);
    if (away.x * away.x + away.z * away.z >= m_radius * m_radius)
        return false;
    // The box of a large mesh, such as a winding road or a wall around a garden, may be mostly free ground.
    const bool isSmall = std::max(box.size().x, box.size().z) <= 4 * m_radius;
    return isSmall || hasTrianglesAround(mesh, point);
}

// Upward rays from the middle and the rim find floors and roofs, and level rays across the circle find thin walls.
bool Obstacles::hasTrianglesAround(const StandingMesh& mesh, const Vec3& point) const {
    const Mat4 toMesh = safeInverse(mesh.matrix);
    const auto meets = [&](const Ray& ray, double from, double to) {
        return mesh.geometry->triangleTree().intersect(ray.transformed(toMesh), from, to).has_value();
    };
    const Vec3 up(0, 1, 0);
    const double slack = m_radius / 100;
    if (meets({point, up}, -slack, infinity))
        return true;

    constexpr double diagonal = std::numbers::sqrt2 / 2;
    for (const Vec3& across :
         {Vec3(1, 0, 0), Vec3(diagonal, 0, diagonal), Vec3(0, 0, 1), Vec3(-diagonal, 0, diagonal)}) {
        if (meets({point + across * m_radius, up}, -slack, infinity) ||
            meets({point - across * m_radius, up}, -slack, infinity) ||
            meets({point + up * slack, across}, -m_radius, m_radius))
            return true;
    }
    return false;
}

} // namespace diorama
