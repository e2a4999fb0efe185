#include "core/geometry/Triangulate.h"

#include <algorithm>

namespace diorama {
namespace {

/// Cuts ears off a polygon that has been laid flat, anticlockwise and about one unit across.
class EarClipper {
public:
    explicit EarClipper(std::vector<Vec2> points) : m_points(std::move(points)), m_left(m_points.size()) {
        const auto count = uint32_t(m_left);
        for (uint32_t i = 0; i < count; ++i)
            m_ring.push_back({(i + count - 1) % count, (i + 1) % count});
        for (uint32_t i = 0; i < count; ++i)
            if (turnAt(i) <= tolerance)
                m_blockers.push_back(i);
    }

    void clipAll(std::vector<uint32_t>& triangles) {
        uint32_t corner = 1;
        size_t misses = 0;
        bool crossesItself = false;
        while (m_left > 2) {
            if (m_left > 3 && !crossesItself && !isSpike(corner) && !isEar(corner)) {
                corner = m_ring[corner].next;
                if (++misses < m_left)
                    continue;
                corner = flattestCorner(corner);
                crossesItself = std::abs(turnAt(corner)) > tolerance && ++m_forcedCuts > 16;
            }
            const Link link = m_ring[corner];
            triangles.insert(triangles.end(), {link.previous, corner, link.next});
            m_ring[link.previous].next = link.next;
            m_ring[link.next].previous = link.previous;
            m_ring[corner].isCut = true;
            --m_left;
            misses = 0;
            // A spike must go at once, before its edges are mistaken for the sides of an ear.
            corner = isSpike(link.previous) ? link.previous : link.next;
        }
    }

private:
    struct Link {
        uint32_t previous, next;
        bool isCut = false;
    };
    static constexpr double tolerance = 1e-13;

    static double turn(const Vec2& a, const Vec2& b, const Vec2& c) {
        return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    }
    double turnAt(uint32_t i) const {
        return turn(m_points[m_ring[i].previous], m_points[i], m_points[m_ring[i].next]);
    }

    /// A repeated corner, or one where the outline doubles back on itself.
    bool isSpike(uint32_t i) const {
        const Vec2 back = m_points[m_ring[i].previous] - m_points[i], ahead = m_points[m_ring[i].next] - m_points[i];
        return std::abs(turnAt(i)) <= tolerance && glm::dot(back, ahead) >= 0;
    }

    bool isEar(uint32_t i) const {
        if (turnAt(i) <= tolerance)
            return false;
        const Vec2 a = m_points[m_ring[i].previous], b = m_points[i], c = m_points[m_ring[i].next];
        return std::ranges::none_of(m_blockers, [&](uint32_t other) {
            const Link& link = m_ring[other];
            if (link.isCut || other == i || link.next == i || link.previous == i)
                return false;
            const Vec2 p = m_points[other];
            if (p != a && p != b && p != c)
                return turn(a, b, p) >= -tolerance && turn(b, c, p) >= -tolerance && turn(c, a, p) >= -tolerance;
            // The other side of a slit touches the ear; it blocks only if one of its edges leads inside.
            const Vec2 after = p == a ? b : (p == b ? c : a), before = p == a ? c : (p == b ? a : b);
            const auto leadsInside = [&](const Vec2& q) {
                return turn(p, after, q) > tolerance && turn(before, p, q) > tolerance;
            };
            return leadsInside(m_points[link.previous]) || leadsInside(m_points[link.next]);
        });
    }

    uint32_t flattestCorner(uint32_t start) const {
        uint32_t best = start;
        for (uint32_t i = m_ring[start].next; i != start; i = m_ring[i].next)
            if (std::abs(turnAt(i)) < std::abs(turnAt(best)))
                best = i;
        return best;
    }

    std::vector<Vec2> m_points;
    std::vector<Link> m_ring;
    std::vector<uint32_t> m_blockers; ///< Only a corner that is not convex can lie inside an ear.
    size_t m_left;
    int m_forcedCuts = 0;
};

bool splitsAt(std::span<const Vec3> quad, uint32_t start) {
    const Vec3 diagonal = quad[start + 2] - quad[start];
    return glm::dot(glm::cross(quad[start + 1] - quad[start], diagonal),
                    glm::cross(diagonal, quad[(start + 3) % 4] - quad[start])) >= 0;
}

} // namespace

Vec3 polygonNormal(std::span<const Vec3> corners) {
    Vec3 sum(0);
    for (size_t i = 2; i < corners.size(); ++i)
        sum += glm::cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
    return sum;
}

void triangulate(std::span<const Vec3> corners, std::vector<uint32_t>& triangles) {
    if (corners.size() == 4) {
        const uint32_t s = splitsAt(corners, 0) || !splitsAt(corners, 1) ? 0 : 1;
        triangles.insert(triangles.end(), {s, s + 1, s + 2, s, s + 2, (s + 3) % 4});
        return;
    }
    const Vec3 normal = corners.size() > 4 ? unitOr(polygonNormal(corners), Vec3(0)) : Vec3(0);
    if (normal == Vec3(0)) {
        for (uint32_t i = 2; i < corners.size(); ++i)
            triangles.insert(triangles.end(), {0, i - 1, i});
        return;
    }
    Box box;
    for (const Vec3& corner : corners)
        box.add(corner);
    const Vec3 u = perpendicular(normal) / box.radius(), v = glm::cross(normal, u);
    std::vector<Vec2> flat;
    flat.reserve(corners.size());
    for (const Vec3& corner : corners)
        flat.emplace_back(glm::dot(corner - corners[0], u), glm::dot(corner - corners[0], v));
    EarClipper(std::move(flat)).clipAll(triangles);
}

} // namespace diorama
