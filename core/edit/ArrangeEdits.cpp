#include "core/edit/ArrangeEdits.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/edit/TransformEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/geometry/TriangleTree.h"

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

void slide(Transaction& edit, NodeId id, int axis, double distance) {
    translateNodes(edit, {&id, 1}, Mat3(1)[axis] * distance);
}

/// The highest point of a mesh under the middle of a falling box, probed over the area that the two share.
double landingHeight(const Transaction& edit, const Bounded& below, const Box& falling) {
    const Vec3 low = glm::max(below.box.min, falling.min), high = glm::min(below.box.max, falling.max);
    // Neighbours that only touch do not hold each other up.
    const Vec3 shared = high - low, least = glm::min(below.box.size(), falling.size()) * 1e-4;
    if (shared.x < least.x || shared.z < least.z || below.box.min.y > falling.center().y)
        return -infinity;
    const TriangleTree& tree = edit.scene().geometry(edit.scene().nodes[below.id])->triangleTree();
    const Mat4 toMesh = safeInverse(edit.poses().matrix(below.id));
    constexpr double shares[] = {0.01, 0.25, 0.5, 0.75, 0.99};
    double height = -infinity;
    for (const double x : shares) {
        for (const double z : shares) {
            const Ray down{{glm::mix(low.x, high.x, x), falling.center().y, glm::mix(low.z, high.z, z)}, {0, -1, 0}};
            if (const auto hit = tree.intersect(down.transformed(toMesh), 0, infinity))
                height = std::max(height, down.origin.y - hit->distance);
        }
    }
    return height;
}

std::vector<Mat4> placementsOf(const ArrayLayout& layout, size_t count) {
    std::vector<Mat4> placements;
    const glm::ivec3& n = layout.counts;
    for (int i = 1; i < int(count); ++i) {
        if (layout.kind == ArrayLayout::Kind::Radial) {
            const double each = layout.degrees / (std::abs(layout.degrees) >= 360 ? n.x : n.x - 1);
            placements.push_back(translation(layout.center) * Mat4(rotationAbout(Mat3(1)[layout.axis], each * i)) *
                                 translation(-layout.center));
        } else {
            const glm::ivec3 cell = layout.kind == ArrayLayout::Kind::Grid
                                        ? glm::ivec3(i % n.x, i / n.x / n.z, i / n.x % n.z)
                                        : glm::ivec3(i);
            placements.push_back(translation(layout.step * Vec3(cell)));
        }
    }
    return placements;
}

} // namespace

void alignNodes(Transaction& edit, std::span<const NodeId> ids, int axis, Side side) {
    const std::vector<Bounded> each = boundsOfEach(edit, ids);
    const auto edgeOf = [&](const Box& box) { return glm::mix(box.min[axis], box.max[axis], int(side) / 2.0); };
    for (const auto& [id, box] : each)
        slide(edit, id, axis, edgeOf(each.back().box) - edgeOf(box));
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
    std::vector<Bounded> falling = boundsOfEach(edit, ids), standing;
    std::ranges::stable_sort(falling, {}, [](const Bounded& one) { return one.box.min.y; });
    std::vector<bool> isInTheAir(scene.nodes.idLimit());
    scene.walk(scene.topmost(ids), [&](NodeId id, const Node&) { isInTheAir[id.value] = true; });
    const auto stand = [&](NodeId id, const Node& node) {
        if (const Geometry* geometry = scene.geometry(node); geometry && edit.poses().isShown(id))
            standing.push_back({id, geometry->bounds().transformed(edit.poses().matrix(id))});
    };
    scene.walk([&](NodeId id, const Node& node) {
        if (!isInTheAir[id.value])
            stand(id, node);
    });
    for (const auto& [id, box] : falling) {
        double height = -infinity;
        for (const Bounded& below : standing)
            height = std::max(height, landingHeight(edit, below, box));
        slide(edit, id, 1, (height == -infinity ? 0 : height) - box.min.y);
        scene.walk({&id, 1}, stand);
    }
}

void placeOnSurface(Transaction& edit, std::span<const NodeId> ids, const Vec3& point, const Vec3& normal,
                    bool aligns) {
    const std::vector<NodeId> roots = edit.scene().topmost(ids);
    if (roots.empty())
        return;
    if (aligns)
        transformNodes(edit, roots, rotationBetween(orientationOf(edit.poses().matrix(roots.back()))[1], normal),
                       edit.poses().position(roots.back()));
    const Mat3 frame = rotationBetween({0, 1, 0}, normal);
    const Box box = tightBounds(edit.scene(), edit.poses(), roots, Mat4(glm::transpose(frame)) * translation(-point));
    translateNodes(edit, roots, frame * -Vec3(box.center().x, box.min.y, box.center().z));
}

void arrayNodes(Transaction& edit, std::span<const NodeId> ids, const ArrayLayout& layout) {
    const std::vector<NodeId> roots = edit.scene().inTreeOrder(edit.scene().topmost(ids));
    const Vec3 counts = glm::max(layout.counts, 1);
    const double count = counts.x * (layout.kind == ArrayLayout::Kind::Grid ? counts.y * counts.z : 1);
    double added = 0;
    edit.scene().walk(roots, [&](NodeId, const Node&) { added += count - 1; });
    if (added > largestArray)
        throw Error(Text::tr("An array adds at most %L1 objects, and this one would add %L2.")
                        .arg(largestArray)
                        .arg(added, 0, 'f', 0));
    if (added == 0)
        return;
    const std::vector<Mat4> placements = placementsOf(layout, size_t(count));
    std::vector<NodeId> copies = copyNodes(edit, roots, placements.size());
    std::vector<std::pair<NodeId, Mat4>> poses;
    for (size_t i = 0; i < copies.size(); ++i)
        poses.emplace_back(copies[i],
                           placements[i % placements.size()] * edit.poses().matrix(roots[i / placements.size()]));
    setWorldMatrices(edit, poses);
    copies.insert(copies.begin(), roots.begin(), roots.end());
    edit.select(Selection(copies));
}

} // namespace diorama
