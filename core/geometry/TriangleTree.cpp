#include "core/geometry/TriangleTree.h"

#include <algorithm>

namespace diorama {

namespace {

/// A triangle while the tree is built.
struct CenteredTriangle {
    glm::vec3 center;
    uint32_t firstIndex;
};

std::vector<CenteredTriangle> centeredTriangles(const MeshData& mesh) {
    // Each corner is divided first, so that the sum cannot overflow.
    const auto thirdOf = [&](uint32_t index) { return mesh.positions[mesh.indices[index]] / 3.F; };
    std::vector<CenteredTriangle> triangles;
    triangles.reserve(mesh.count(Primitive::Triangles));
    for (const MeshPart& part : mesh.parts) {
        if (part.primitive != Primitive::Triangles)
            continue;
        for (uint32_t i = part.first; i < part.first + part.count; i += 3)
            triangles.push_back({thirdOf(i) + thirdOf(i + 1) + thirdOf(i + 2), i});
    }
    return triangles;
}

/// The axis along which the centres are spread most widely.
int widestAxisOf(std::span<const CenteredTriangle> triangles) {
    glm::vec3 low = triangles.front().center, high = low;
    for (const CenteredTriangle& triangle : triangles) {
        low = glm::min(low, triangle.center);
        high = glm::max(high, triangle.center);
    }
    const glm::vec3 size = high - low;
    if (size.x >= size.y && size.x >= size.z)
        return 0;
    return size.y >= size.z ? 1 : 2;
}

} // namespace

TriangleTree::TriangleTree(const MeshData& mesh) : m_mesh(mesh) {
    std::vector<CenteredTriangle> items = centeredTriangles(mesh);
    if (items.empty())
        return;

    // Each branch is halved at the median of its longest side, so the depth is logarithmic for any input.
    constexpr uint32_t leafSize = 8;
    m_branches.push_back({.first = 0, .count = uint32_t(items.size())});
    for (size_t index = 0; index < m_branches.size(); ++index) {
        const uint32_t first = m_branches[index].first, count = m_branches[index].count, half = count / 2;
        if (count <= leafSize)
            continue;
        const std::span<CenteredTriangle> within = std::span(items).subspan(first, count);
        const int axis = widestAxisOf(within);
        std::nth_element(
            within.begin(), within.begin() + half, within.end(),
            [axis](const CenteredTriangle& a, const CenteredTriangle& b) { return a.center[axis] < b.center[axis]; });
        m_branches[index] = {.first = uint32_t(m_branches.size()), .count = 0};
        m_branches.push_back({.first = first, .count = half});
        m_branches.push_back({.first = first + half, .count = count - half});
    }
    m_triangles.reserve(items.size());
    for (const CenteredTriangle& item : items)
        m_triangles.push_back(item.firstIndex);
    fitBounds();
}

void TriangleTree::fitBounds() {
    // Going backward fits the children before their parent.
    for (size_t remaining = m_branches.size(); remaining > 0; --remaining) {
        Branch& branch = m_branches[remaining - 1];
        if (!branch.isLeaf()) {
            branch.min = glm::min(m_branches[branch.first].min, m_branches[branch.first + 1].min);
            branch.max = glm::max(m_branches[branch.first].max, m_branches[branch.first + 1].max);
            continue;
        }
        branch.min = branch.max = m_mesh.positions[m_mesh.indices[m_triangles[branch.first]]];
        for (const uint32_t firstIndex : std::span(m_triangles).subspan(branch.first, branch.count)) {
            for (uint32_t i = 0; i < 3; ++i) {
                const glm::vec3& corner = m_mesh.positions[m_mesh.indices[firstIndex + i]];
                branch.min = glm::min(branch.min, corner);
                branch.max = glm::max(branch.max, corner);
            }
        }
    }
}

// Möller and Trumbore's test, with enough slack that no ray slips between two neighbours.
std::optional<TriangleHit> TriangleTree::hitTriangle(const Ray& ray, uint32_t firstIndex) const {
    constexpr double slack = 1e-9;
    const auto corner = [&](uint32_t i) { return Vec3(m_mesh.positions[m_mesh.indices[firstIndex + i]]); };
    const Vec3 a = corner(0), ab = corner(1) - a, ac = corner(2) - a;
    const Vec3 p = glm::cross(ray.direction, ac);
    const double determinant = glm::dot(ab, p);
    if (determinant == 0)
        return {};
    const Vec3 offset = ray.origin - a, q = glm::cross(offset, ab);
    const double u = glm::dot(offset, p) / determinant, v = glm::dot(ray.direction, q) / determinant;
    if (u < -slack || v < -slack || u + v > 1 + slack)
        return {};
    return TriangleHit{glm::dot(ac, q) / determinant, firstIndex, {1 - u - v, u, v}, determinant > 0};
}

std::optional<TriangleHit> TriangleTree::intersect(Ray ray, double from, double to, const Filter& accept) const {
    ray.origin -= m_mesh.origin;
    std::optional<TriangleHit> nearest;
    std::vector<uint32_t> waiting;
    if (!m_branches.empty())
        waiting.push_back(0);
    while (!waiting.empty()) {
        const Branch& branch = m_branches[waiting.back()];
        waiting.pop_back();
        if (!ray.crosses({branch.min, branch.max}, from, to))
            continue;
        if (!branch.isLeaf())
            waiting.insert(waiting.end(), {branch.first, branch.first + 1});
        for (uint32_t i = 0; i < branch.count; ++i) {
            const auto hit = hitTriangle(ray, m_triangles[branch.first + i]);
            if (hit && hit->distance >= from && hit->distance <= to && (!accept || accept(*hit))) {
                nearest = hit;
                to = hit->distance;
            }
        }
    }
    return nearest;
}

} // namespace diorama
