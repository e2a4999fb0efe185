#include "core/edit/ArrangeEdits.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/Hanging.h"
#include "core/edit/TransformEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/geometry/TriangleTree.h"
#include "core/scene/ClipPlanes.h"

#include <map>

namespace diorama {
namespace {

struct Bounded {
    NodeId id;
    Box box;
};

std::vector<Bounded> boundsOfEach(const Transaction& edit, std::span<const NodeId> ids) {
    std::vector<Bounded> each;
    for (const NodeId id : edit.scene().topmost(ids))
        each.push_back({id, tightBounds(edit.scene(), edit.poses(), id)});
    return each;
}

double coordinateOf(const Box& box, int axis, Side side) {
    switch (side) {
    case Side::Low: return box.min[axis];
    case Side::High: return box.max[axis];
    case Side::Middle: break;
    }
    return glm::mix(box.min[axis], box.max[axis], 0.5);
}

void slide(Transaction& edit, NodeId id, int axis, double distance) {
    translateNodes(edit, {&id, 1}, Mat3(1)[axis] * distance);
}

/// The distance along a ray to the last capped clip plane that it crosses within `reach`, or `reach` if it crosses
/// none.
double distanceToCap(std::span<const PlacedClipPlane> planes, const Ray& ray, double reach) {
    std::optional<double> last;
    for (const PlacedClipPlane& plane : planes) {
        const double distance =
            glm::dot(plane.point - ray.origin, plane.normal) / glm::dot(ray.direction, plane.normal);
        if (plane.settings.capped && distance >= last.value_or(0) && distance < reach)
            last = distance;
    }
    return last.value_or(reach);
}

/// The height at which a falling box would land on a mesh, or -infinity if it would miss. It casts 25 rays down from
/// the height of the box's middle, over the area that the two share.
/// What `planes` cut away holds nothing up, but the cap of a cut does.
double landingHeight(const Transaction& edit, const Bounded& below, const Box& falling,
                     std::span<const PlacedClipPlane> planes) {
    const Vec3 low = glm::max(below.box.min, falling.min), high = glm::min(below.box.max, falling.max);
    // Neighbours that only touch do not hold each other up.
    const Vec3 shared = high - low, least = glm::min(below.box.size(), falling.size()) * 1e-4;
    if (shared.x < least.x || shared.z < least.z || below.box.min.y > falling.center().y)
        return -infinity;
    const Node& node = edit.scene().nodes[below.id];
    const Geometry& geometry = *edit.scene().geometry(node);
    if (!node.instance()->clippable)
        planes = {};
    const Mat4 toMesh = safeInverse(edit.poses().matrix(below.id));
    constexpr double shares[] = {0.01, 0.25, 0.5, 0.75, 0.99};
    double height = -infinity;
    for (const double x : shares) {
        for (const double z : shares) {
            const Ray down{{glm::mix(low.x, high.x, x), falling.center().y, glm::mix(low.z, high.z, z)}, {0, -1, 0}};
            const auto isShown = [&](const TriangleHit& hit) { return !isCutAway(planes, down.at(hit.distance)); };
            const auto hit = geometry.triangleTree().intersect(down.transformed(toMesh), 0, infinity, isShown);
            if (!hit)
                continue;
            // A ray that first meets a solid from inside has come in through a cut.
            const bool isInside = !planes.empty() && !hit->isFront && geometry.isClosed();
            const double distance = isInside ? distanceToCap(planes, down, hit->distance) : hit->distance;
            height = std::max(height, down.origin.y - distance);
        }
    }
    return height;
}

/// Files boxes under the square cells of the ground that they cover, so that a falling box is tested only against its
/// neighbours.
class GroundGrid {
public:
    explicit GroundGrid(double side) : m_side(side) {}

    void add(const Bounded& one) {
        m_all.push_back(one);
        if (!forEachCell(one.box, [&](const Cell& cell) { m_cells[cell].push_back(m_all.size() - 1); }))
            m_large.push_back(m_all.size() - 1);
    }

    std::vector<Bounded> near(const Box& box) {
        std::set<size_t> indices(m_large.begin(), m_large.end());
        if (!forEachCell(box, [&](const Cell& cell) { indices.insert(m_cells[cell].begin(), m_cells[cell].end()); }))
            return m_all;
        std::vector<Bounded> found;
        found.reserve(indices.size());
        for (const size_t index : indices)
            found.push_back(m_all[index]);
        return found;
    }

private:
    using Cell = std::pair<int64_t, int64_t>;

    /// Visits each cell that a box covers. For a box that covers too many, it visits none and returns false.
    template <class Visitor>
    bool forEachCell(const Box& box, const Visitor& visit) const {
        const Vec3 low = glm::floor(box.min / m_side), high = glm::floor(box.max / m_side);
        constexpr double maxCells = 64, maxIndex = 1e15;
        const double cellCount = (high.x - low.x + 1) * (high.z - low.z + 1);
        const bool fits = cellCount <= maxCells && largest(glm::abs(low)) < maxIndex;
        if (!fits)
            return false;
        for (auto x = int64_t(low.x); x <= int64_t(high.x); ++x)
            for (auto z = int64_t(low.z); z <= int64_t(high.z); ++z)
                visit({x, z});
        return true;
    }

    double m_side;
    std::vector<Bounded> m_all;
    std::vector<size_t> m_large; ///< The indices of the boxes that cover too many cells, and are near everything.
    std::map<Cell, std::vector<size_t>> m_cells;
};

} // namespace

void alignNodes(Transaction& edit, std::span<const NodeId> ids, int axis, Side side) {
    const std::vector<Bounded> each = boundsOfEach(edit, ids);
    for (const auto& [id, box] : each)
        if (!edit.poses().isLocked(id))
            slide(edit, id, axis, coordinateOf(each.back().box, axis, side) - coordinateOf(box, axis, side));
}

void distributeNodes(Transaction& edit, std::span<const NodeId> ids, int axis) {
    std::vector<Bounded> each = boundsOfEach(edit, ids);
    if (each.size() < 3)
        return;
    std::ranges::stable_sort(each, {}, [axis](const Bounded& one) { return one.box.center()[axis]; });
    double room = each.back().box.max[axis] - each.front().box.min[axis];
    for (const Bounded& one : each)
        room -= one.box.size()[axis];
    double edge = each.front().box.max[axis];
    for (const auto& [id, box] : std::span(each).subspan(1, each.size() - 2)) {
        edge += room / double(each.size() - 1);
        slide(edit, id, axis, edge - box.min[axis]);
        edge += box.size()[axis];
    }
}

void dropNodes(Transaction& edit, std::span<const NodeId> ids) {
    const Scene& scene = edit.scene();
    std::vector<Bounded> falling = boundsOfEach(edit, ids);
    if (falling.empty())
        return;
    GroundGrid standing(std::max(largest(falling[falling.size() / 2].box.size()), 1e-3));
    std::ranges::stable_sort(falling, {}, [](const Bounded& one) { return one.box.min.y; });
    std::vector<bool> isInTheAir(scene.nodes.idLimit());
    scene.walk(scene.topmost(ids), [&](NodeId id, const Node&) { isInTheAir[id.value] = true; });
    const auto stand = [&](NodeId id, const Node& node) {
        if (const Geometry* geometry = scene.geometry(node); geometry && edit.poses().isShown(id))
            standing.add({id, geometry->bounds().transformed(edit.poses().matrix(id))});
    };
    scene.walk([&](NodeId id, const Node& node) {
        if (!isInTheAir[id.value])
            stand(id, node);
    });
    const std::vector<PlacedClipPlane> planes = placeClipPlanes(scene, edit.poses());
    for (const auto& [id, box] : falling) {
        double height = -infinity;
        for (const Bounded& below : standing.near(box))
            height = std::max(height, landingHeight(edit, below, box, planes));
        slide(edit, id, 1, (height == -infinity ? 0 : height) - box.min.y);
        scene.walk({&id, 1}, stand);
    }
}

void placeOnSurface(Transaction& edit, std::span<const NodeId> ids, const Vec3& point, const Vec3& normal,
                    bool aligns) {
    const std::vector<NodeId> roots = edit.scene().topmost(ids);
    if (roots.empty())
        return;
    Mat3 frame = rotationBetween({0, 1, 0}, normal); // Its Y is the normal.
    double gap = 0;
    if (aligns) {
        const Mat3 present = orientationOf(edit.poses().matrix(roots.back()));
        const Vec3 size = tightBounds(edit.scene(), edit.poses(), roots, Mat4(glm::transpose(present))).size();
        Mat3 turn = rotationBetween(present[1], normal);
        if (const std::optional<Mat3> hanging = hangingOrientation(size, normal, present)) {
            turn = *hanging * glm::transpose(present);
            const Vec3 level = glm::normalize(glm::cross({0, 1, 0}, normal));
            frame = Mat3(level, normal, glm::cross(level, normal));
            gap = hangingGap(size);
        }
        transformNodes(edit, roots, turn, edit.poses().position(roots.back()));
    }
    const Box box = tightBounds(edit.scene(), edit.poses(), roots, Mat4(glm::transpose(frame)) * translation(-point));
    translateNodes(edit, roots, frame * -Vec3(box.center().x, box.min.y - gap, box.center().z));
}

} // namespace diorama
