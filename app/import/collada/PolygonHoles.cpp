#include "app/import/collada/PolygonHoles.h"

#include "core/geometry/Triangulate.h"

#include <numeric>

namespace diorama {

namespace {

Vec3 ringNormal(const Ring& ring) {
    std::vector<Vec3> positions;
    positions.reserve(ring.size());
    for (const RingCorner& corner : ring)
        positions.push_back(corner.position);
    return polygonNormal(positions);
}

/// Tests in the plane of a polygon, as seen from its front.
struct PolygonPlane {
    Vec3 normal;

    /// Positive if `point` lies to the left of the line from `from` to `to`.
    double side(const Vec3& from, const Vec3& to, const Vec3& point) const {
        return glm::dot(glm::cross(to - from, point - from), normal);
    }

    /// Whether a slit crosses an edge of the ring, or runs through one of its corners.
    bool blocks(const Ring& ring, const Vec3& from, const Vec3& to) const {
        for (size_t i = 0; i < ring.size(); ++i) {
            const Vec3& start = ring[i].position;
            const Vec3& end = ring[(i + 1) % ring.size()].position;
            if (side(from, to, start) == 0 && glm::dot(start - from, start - to) < 0)
                return true;
            if (side(from, to, start) * side(from, to, end) < 0 && side(start, end, from) * side(start, end, to) < 0)
                return true;
        }
        return false;
    }

    /// Whether a line from a corner toward `point` sets off into the polygon. This tells apart the two corners that an
    /// earlier slit has in one place.
    bool opensToward(const Ring& ring, size_t corner, const Vec3& point) const {
        const Vec3& before = ring[(corner + ring.size() - 1) % ring.size()].position;
        const Vec3& here = ring[corner].position;
        const Vec3& after = ring[(corner + 1) % ring.size()].position;
        const bool isLeftOfArriving = side(before, here, point) > 0;
        const bool isLeftOfLeaving = side(here, after, point) > 0;
        return side(before, here, after) >= 0 ? isLeftOfArriving && isLeftOfLeaving
                                              : isLeftOfArriving || isLeftOfLeaving;
    }
};

/// The nearest corner of the outline that `point` can see, or else simply the nearest.
size_t cornerForSlit(const Ring& outline, std::span<const Ring> holes, const Vec3& point, const PolygonPlane& plane) {
    std::vector<size_t> corners(outline.size());
    std::iota(corners.begin(), corners.end(), size_t(0));
    std::ranges::sort(corners, {}, [&](size_t corner) { return glm::distance(outline[corner].position, point); });
    for (const size_t corner : corners) {
        const auto blocks = [&](const Ring& ring) { return plane.blocks(ring, point, outline[corner].position); };
        if (plane.opensToward(outline, corner, point) && !blocks(outline) && std::ranges::none_of(holes, blocks))
            return corner;
    }
    return corners.front();
}

} // namespace

Ring joinHoles(Ring outline, std::vector<Ring> holes) {
    std::erase_if(holes, [](const Ring& hole) { return hole.size() < 3; });
    if (outline.size() < 3)
        return outline;
    const PolygonPlane plane{unitOr(ringNormal(outline), {0, 0, 1})};
    // Of the holes that are left, the one that reaches farthest in some direction can always see the outline.
    const Vec3 sweep = perpendicular(plane.normal);
    const auto reach = [&](const RingCorner& corner) { return glm::dot(corner.position, sweep); };
    for (Ring& hole : holes) {
        if (glm::dot(ringNormal(hole), plane.normal) > 0)
            std::ranges::reverse(hole);
        std::ranges::rotate(hole, std::ranges::max_element(hole, {}, reach));
    }
    std::ranges::sort(holes, std::greater(), [&](const Ring& hole) { return reach(hole.front()); });

    for (size_t i = 0; i < holes.size(); ++i) {
        Ring detour = holes[i];
        const size_t corner = cornerForSlit(outline, std::span(holes).subspan(i), detour.front().position, plane);
        detour.push_back(holes[i].front());
        detour.push_back(outline[corner]);
        outline.insert(outline.begin() + std::ptrdiff_t(corner) + 1, detour.begin(), detour.end());
    }
    return outline;
}

} // namespace diorama
