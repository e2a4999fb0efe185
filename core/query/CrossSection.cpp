#include "core/query/CrossSection.h"

#include "core/geometry/LoopFinder.h"
#include "core/geometry/MeshAccess.h"

namespace diorama {
namespace {

bool boxReachesBothSides(const Box& box, const Vec4& plane) {
    const double middle = glm::dot(plane, Vec4(box.center(), 1));
    const double reach = glm::dot(glm::abs(Vec3(plane)), box.size() / 2.0);
    return !box.isEmpty() && std::abs(middle) <= reach;
}

/// Adds the segments of one node's mesh. `plane` gives a point's height above the clip plane in the mesh's own space.
void addSegments(std::vector<CrossSection::Segment>& segments, NodeId id, const MeshData& mesh, const Mat4& world,
                 const Vec4& plane) {
    std::vector<double> heights(mesh.positions.size());
    for (uint32_t vertex = 0; vertex < heights.size(); ++vertex)
        heights[vertex] = glm::dot(plane, Vec4(mesh.position(vertex), 1));

    // Working from the kept end gives both triangles of an edge exactly the same point.
    const auto crossing = [&](uint32_t kept, uint32_t cut) {
        const double share = heights[kept] / (heights[kept] - heights[cut]);
        return transformPoint(world, glm::mix(mesh.position(kept), mesh.position(cut), share));
    };
    const bool isMirrored = glm::determinant(Mat3(world)) < 0;
    forEachMeshTriangle(mesh, [&](uint32_t a, uint32_t b, uint32_t c) {
        const auto isCut = [&](uint32_t vertex) { return heights[vertex] > 0; };
        if (isCut(a) == isCut(b) && isCut(b) == isCut(c))
            return;
        CrossSection::Segment segment{Vec3(0), Vec3(0), id};
        for (const auto& [start, end] : {std::pair(a, b), std::pair(b, c), std::pair(c, a)}) {
            if (isCut(start) && !isCut(end))
                segment.from = crossing(end, start);
            else if (!isCut(start) && isCut(end))
                segment.to = crossing(start, end);
        }
        if (isMirrored)
            std::swap(segment.from, segment.to);
        if (segment.from != segment.to)
            segments.push_back(segment);
    });
}

std::vector<CrossSection::Loop> loopsAmong(std::span<const CrossSection::Segment> segments,
                                           const PlacedClipPlane& plane) {
    if (segments.empty())
        return {};
    const Vec3 origin = segments.front().from;
    const Vec3 across = perpendicular(plane.normal);
    const Vec3 along = glm::cross(plane.normal, across);
    const auto flattened = [&](const Vec3& point) {
        return Vec2(glm::dot(point - origin, across), glm::dot(point - origin, along));
    };

    std::vector<LineSegment> flat;
    Box bounds;
    for (const CrossSection::Segment& segment : segments) {
        flat.push_back({flattened(segment.from), flattened(segment.to)});
        bounds.add(segment.from);
        bounds.add(segment.to);
    }

    // Separate meshes that meet do so only as exactly as their files were written.
    const double tolerance = 2e-5 * largest(bounds.size());
    std::vector<CrossSection::Loop> loops;
    for (const ClosedLine& line : findLoops(flat, tolerance)) {
        CrossSection::Loop& loop = loops.emplace_back();
        loop.node = segments[line.segment].node;
        for (const Vec2& point : line.points)
            loop.points.push_back(origin + across * point.x + along * point.y);
    }
    return loops;
}

/// How many times a loop runs anticlockwise around a point, seen from the side that `normal` points to.
int windingNumber(const CrossSection::Loop& loop, const Vec3& point, const Vec3& normal) {
    double radians = 0;
    for (size_t i = 0; i < loop.points.size(); ++i) {
        const Vec3 from = loop.points[i] - point;
        const Vec3 to = loop.points[(i + 1) % loop.points.size()] - point;
        radians += std::atan2(glm::dot(glm::cross(from, to), normal), glm::dot(from, to));
    }
    return int(std::lround(radians / (2 * pi)));
}

/// The point of a segment that is nearest to a line of sight.
Vec3 nearestToRay(const CrossSection::Segment& segment, const Ray& ray) {
    const Vec3 ahead = glm::normalize(ray.direction);
    const auto sideways = [&](const Vec3& vector) { return vector - ahead * glm::dot(vector, ahead); };
    const Vec3 start = sideways(segment.from - ray.origin);
    const Vec3 run = sideways(segment.to - segment.from);
    const double squared = glm::dot(run, run);
    return glm::mix(segment.from, segment.to, squared > 0 ? std::clamp(-glm::dot(start, run) / squared, 0.0, 1.0) : 0);
}

/// Whether the outline ends or bends at one end of a segment, rather than running straight on in another.
bool isCorner(const Vec3& end, const CrossSection::Segment& own, std::span<const CrossSection::Segment* const> others) {
    const Vec3 run = own.to - own.from;
    return std::ranges::none_of(others, [&](const CrossSection::Segment* other) {
        const double gap = std::min(glm::distance(other->from, end), glm::distance(other->to, end));
        const double cosine = glm::dot(glm::normalize(run), glm::normalize(other->to - other->from));
        return other != &own && gap <= 1e-4 * glm::length(run) && cosine > 0.9999;
    });
}

} // namespace

CrossSection::CrossSection(const Scene& scene, const Poses& poses, const PlacedClipPlane& plane)
    : m_normal(plane.normal) {
    std::vector<Segment> ofOpenMeshes;
    scene.walk([&](NodeId id, const Node& node) {
        const Geometry* geometry = scene.geometry(node);
        // A billboard turns with the view, so it has no section of its own.
        if (!geometry || !poses.isShown(id) || !node.instance()->clippable ||
            node.instance()->billboard != Billboard::None)
            return;
        const Mat4& world = poses.matrix(id);
        const Vec4 local(plane.normal * Mat3(world), glm::dot(Vec3(world[3]) - plane.point, plane.normal));
        if (boxReachesBothSides(geometry->bounds(), local))
            addSegments(geometry->isClosed() ? m_segments : ofOpenMeshes, id, geometry->data(), world, local);
    });
    m_loops = loopsAmong(ofOpenMeshes, plane);
    m_segments.insert(m_segments.end(), ofOpenMeshes.begin(), ofOpenMeshes.end());
}

NodeId CrossSection::enclosing(const Vec3& point) const {
    int total = 0;
    NodeId found;
    for (const Loop& loop : m_loops) {
        const int winding = windingNumber(loop, point, m_normal);
        total += winding;
        if (winding != 0)
            found = loop.node;
    }
    return total != 0 ? found : NodeId();
}

std::optional<Vec3> CrossSection::pointNear(const View& view, const Vec2& pixel, double radius) const {
    const auto pixelsAway = [&](const Vec3& point) {
        const double depth = view.depthOf(point);
        const bool isInRange = depth >= view.nearClip() && depth <= view.farClip();
        return isInRange ? glm::distance(view.toPixel(point), pixel) : infinity;
    };
    const Ray ray = view.rayThrough(pixel);
    std::vector<const Segment*> nearby;
    std::vector<Vec3> points;
    for (const Segment& segment : m_segments) {
        if (const Vec3 point = nearestToRay(segment, ray); pixelsAway(point) <= radius) {
            nearby.push_back(&segment);
            points.push_back(point);
        }
    }

    // Among this many segments, as on a scan from afar, corners cannot be told apart, and finding them would be slow.
    constexpr size_t manySegments = 200;
    std::vector<Vec3> corners;
    if (nearby.size() < manySegments)
        for (const Segment* segment : nearby)
            for (const Vec3& end : {segment->from, segment->to})
                if (pixelsAway(end) <= radius && isCorner(end, *segment, nearby))
                    corners.push_back(end);

    const std::vector<Vec3>& candidates = corners.empty() ? points : corners;
    if (candidates.empty())
        return {};
    return std::ranges::min(candidates, {}, pixelsAway);
}

} // namespace diorama
