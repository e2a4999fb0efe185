#include "core/geometry/Triangulate.h"

#include <algorithm>

namespace diorama {
namespace {

/// Triangulates a polygon that has been laid flat, anticlockwise and about one unit across. It cuts off one *ear* after
/// another: a convex corner whose triangle holds no other corner.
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
        while (m_left > 2) {
            corner = nextToCut(corner);
            const Link link = m_ring[corner];
            triangles.insert(triangles.end(), {link.previous, corner, link.next});
            m_ring[link.previous].next = link.next;
            m_ring[link.next].previous = link.previous;
            m_ring[corner].isCut = true;
            --m_left;
            // A spike must go at once, before its edges are mistaken for the sides of an ear.
            corner = isSpike(link.previous) ? link.previous : link.next;
        }
    }

private:
    /// A corner's neighbours among those that are left.
    struct Link {
        uint32_t previous, next;
        bool isCut = false;
    };
    static constexpr double tolerance = 1e-13;

    /// Twice the signed area of a triangle. It is positive for a turn to the left.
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

    /// Whether an edge of the corner `other` leads into the angle that an ear has at `tip`, where both lie.
    bool leadsIntoAngle(uint32_t other, const Vec2& before, const Vec2& tip, const Vec2& after) const {
        const auto isWithinAngle = [&](const Vec2& point) {
            return turn(tip, after, point) > tolerance && turn(before, tip, point) > tolerance;
        };
        return isWithinAngle(m_points[m_ring[other].previous]) || isWithinAngle(m_points[m_ring[other].next]);
    }

    bool isEar(uint32_t i) const {
        if (turnAt(i) <= tolerance)
            return false;
        const Vec2 a = m_points[m_ring[i].previous], b = m_points[i], c = m_points[m_ring[i].next];
        return std::ranges::none_of(m_blockers, [&](uint32_t other) {
            const Link& link = m_ring[other];
            if (link.isCut || other == i || link.next == i || link.previous == i)
                return false;
            // The other side of a slit touches the ear at a corner. It blocks only if one of its edges leads inside.
            const Vec2 point = m_points[other];
            if (point == a)
                return leadsIntoAngle(other, c, a, b);
            if (point == b)
                return leadsIntoAngle(other, a, b, c);
            if (point == c)
                return leadsIntoAngle(other, b, c, a);
            return turn(a, b, point) >= -tolerance && turn(b, c, point) >= -tolerance &&
                   turn(c, a, point) >= -tolerance;
        });
    }

    /// The first ear or spike from `start` on. A polygon that crosses itself may have none, and then loses its flattest
    /// corner. Once that has happened often, the search is given up, as it would take cubic time.
    uint32_t nextToCut(uint32_t start) {
        constexpr int maxForcedCuts = 16;
        if (m_left == 3 || m_forcedCuts > maxForcedCuts)
            return start;
        uint32_t corner = start;
        for (size_t tried = 0; tried < m_left; ++tried) {
            if (isSpike(corner) || isEar(corner))
                return corner;
            corner = m_ring[corner].next;
        }
        corner = flattestCorner(corner);
        if (std::abs(turnAt(corner)) > tolerance)
            ++m_forcedCuts;
        return corner;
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
    size_t m_left;                    ///< The number of corners that are not cut yet.
    int m_forcedCuts = 0;
};

/// Whether the diagonal from the corner `start`, which is 0 or 1, lies inside a quadrilateral.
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
        const uint32_t start = splitsAt(corners, 0) || !splitsAt(corners, 1) ? 0 : 1;
        triangles.insert(triangles.end(), {start, start + 1, start + 2, start, start + 2, (start + 3) % 4});
        return;
    }
    const Vec3 normal = corners.size() > 4 ? unitOr(polygonNormal(corners), Vec3(0)) : Vec3(0);
    if (normal == Vec3(0)) {
        // A triangle, or a polygon with no area, for which any fan will do.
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
