#include "core/geometry/TriangleTree.h"

#include <algorithm>

namespace diorama {

TriangleTree::TriangleTree(const MeshData& mesh) : m_mesh(mesh) {
    struct Item {
        glm::vec3 center;
        uint32_t firstIndex;
    };
    std::vector<Item> items;
    items.reserve(mesh.count(Primitive::Triangles));
    for (const MeshPart& part : mesh.parts)
        for (uint32_t i = part.first; part.primitive == Primitive::Triangles && i < part.first + part.count; i += 3)
            items.push_back({mesh.positions[mesh.indices[i]] / 3.F + mesh.positions[mesh.indices[i + 1]] / 3.F +
                                 mesh.positions[mesh.indices[i + 2]] / 3.F,
                             i});
    if (items.empty())
        return;

    // Each branch is halved at the median of its longest side, so the depth is logarithmic for any input.
    constexpr uint32_t leafSize = 8;
    m_branches.push_back({.first = 0, .count = uint32_t(items.size())});
    for (size_t index = 0; index < m_branches.size(); ++index) {
        const uint32_t first = m_branches[index].first, count = m_branches[index].count, half = count / 2;
        if (count <= leafSize)
            continue;
        const auto begin = items.begin() + first;
        glm::vec3 low = begin->center, high = low;
        std::for_each(begin, begin + count, [&](const Item& item) {
            low = glm::min(low, item.center);
            high = glm::max(high, item.center);
        });
        const glm::vec3 size = high - low;
        const int axis = size.x >= size.y && size.x >= size.z ? 0 : (size.y >= size.z ? 1 : 2);
        std::nth_element(begin, begin + half, begin + count,
                         [axis](const Item& a, const Item& b) { return a.center[axis] < b.center[axis]; });
        m_branches[index] = {.first = uint32_t(m_branches.size()), .count = 0};
        m_branches.push_back({.first = first, .count = half});
        m_branches.push_back({.first = first + half, .count = count - half});
    }
    m_triangles.reserve(items.size());
    for (const Item& item : items)
        m_triangles.push_back(item.firstIndex);
    fitBounds();
}

void TriangleTree::fitBounds() {
    for (size_t index = m_branches.size(); index-- > 0;) {
        Branch& branch = m_branches[index];
        if (branch.count == 0) {
            branch.min = glm::min(m_branches[branch.first].min, m_branches[branch.first + 1].min);
            branch.max = glm::max(m_branches[branch.first].max, m_branches[branch.first + 1].max);
            continue;
        }
        branch.min = branch.max = m_mesh.positions[m_mesh.indices[m_triangles[branch.first]]];
        for (uint32_t i = 0; i < branch.count * 3; ++i) {
            const glm::vec3& corner = m_mesh.positions[m_mesh.indices[m_triangles[branch.first + i / 3] + i % 3]];
            branch.min = glm::min(branch.min, corner);
            branch.max = glm::max(branch.max, corner);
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
        if (branch.count == 0)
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
