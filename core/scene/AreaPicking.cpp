#include "core/scene/AreaPicking.h"

#include "core/scene/Frustum.h"

namespace diorama {
namespace {

/// Calls `visit(id, geometry, its matrix into eye space)` for each visible mesh.
template <class Visitor>
void forEachInEyeSpace(const Scene& scene, const Poses& poses, const View& view, const Visitor& visit) {
    const Mat4 turn(glm::transpose(view.orientation));
    scene.walk([&](NodeId id, const Node& node) {
        const Geometry* geometry = scene.geometry(node);
        if (geometry && !geometry->bounds().isEmpty() && poses.isShown(id))
            visit(id, *geometry,
                  turn * (translation(-view.eye) *
                          billboardMatrix(poses.matrix(id), node.instance()->billboard, view.orientation)));
    });
}

/// Sutherland and Hodgman's clipping, which also serves for a segment or a point. It alters `corners`.
bool survivesClipping(const Frustum& frustum, std::vector<Vec3>& corners, std::vector<Vec3>& spare) {
    for (const Vec4& plane : frustum.planes()) {
        spare.clear();
        for (size_t i = 0; i < corners.size(); ++i) {
            const Vec3 &from = corners[i], &to = corners[(i + 1) % corners.size()];
            const double a = glm::dot(plane, Vec4(from, 1)), b = glm::dot(plane, Vec4(to, 1));
            if (a >= 0)
                spare.push_back(from);
            if ((a >= 0) != (b >= 0))
                spare.push_back(glm::mix(from, to, a / (a - b)));
        }
        std::swap(corners, spare);
    }
    return !corners.empty();
}

bool reachesInto(const Frustum& frustum, const MeshData& mesh, const Mat4& toEye) {
    std::vector<Vec3> corners, spare;
    for (const MeshPart& part : mesh.parts) {
        for (uint32_t i = part.first; i < part.first + part.count; i += uint32_t(part.primitive)) {
            corners.clear();
            for (const uint32_t vertex : std::span(mesh.indices).subspan(i, size_t(part.primitive)))
                corners.push_back(transformPoint(toEye, mesh.position(vertex)));
            if (survivesClipping(frustum, corners, spare))
                return true;
        }
    }
    return false;
}

} // namespace

std::vector<NodeId> meshesIn(const Scene& scene, const Poses& poses, View view, const QRect& area) {
    view.window = area;
    const Frustum frustum(view.projection());
    std::vector<NodeId> found;
    forEachInEyeSpace(scene, poses, view, [&](NodeId id, const Geometry& geometry, const Mat4& toEye) {
        const Box box = geometry.bounds().transformed(toEye);
        if (frustum.encloses(box) || (frustum.mayShow(box) && reachesInto(frustum, geometry.data(), toEye)))
            found.push_back(id);
    });
    return found;
}

std::vector<NodeId> culledMeshes(const Scene& scene, const Poses& poses, const View& view) {
    const Frustum frustum(view.projection());
    std::vector<NodeId> found;
    forEachInEyeSpace(scene, poses, view, [&](NodeId id, const Geometry& geometry, const Mat4& toEye) {
        if (!frustum.mayShow(geometry.bounds().transformed(toEye)))
            found.push_back(id);
    });
    return found;
}

std::optional<Vec3> pickVertex(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel,
                               double radius, const NodeFilter& filter) {
    View around = view;
    around.window = QRectF(pixel.x - radius, pixel.y - radius, 2 * radius, 2 * radius).toAlignedRect();
    const Frustum frustum(around.projection());
    std::vector<std::pair<double, Vec3>> nearby;
    forEachInEyeSpace(scene, poses, view, [&](NodeId id, const Geometry& geometry, const Mat4& toEye) {
        if (!frustum.mayShow(geometry.bounds().transformed(toEye)) || (filter && !filter(id)))
            return;
        const Mat4 world = billboardMatrix(poses.matrix(id), scene.nodes[id].instance()->billboard, view.orientation);
        for (uint32_t vertex = 0; vertex < geometry.data().positions.size(); ++vertex) {
            const Vec3 point = transformPoint(world, geometry.data().position(vertex));
            if (const double apart = glm::distance(view.toPixel(point), pixel);
                apart <= radius && view.depthOf(point) >= view.nearClip())
                nearby.emplace_back(apart, point);
        }
    });
    std::ranges::sort(nearby, {}, &std::pair<double, Vec3>::first);
    nearby.erase(std::unique(nearby.begin(), nearby.end()), nearby.end());
    constexpr size_t mostTried = 24;
    for (const auto& [apart, point] : std::span(nearby).first(std::min(nearby.size(), mostTried))) {
        const double depth = view.depthOf(point);
        const auto cover = pick(scene, poses, view, view.toPixel(point), filter);
        if (!cover || cover->depth > depth - 2 * view.pixelSize(depth))
            return point;
    }
    return {};
}

Vec3 nearestVertex(const Scene& scene, const Poses& poses, std::span<const NodeId> roots, const Vec3& point) {
    Vec3 best = point;
    double least = infinity;
    const auto consider = [&](const Vec3& other) {
        if (const double squared = glm::dot(other - point, other - point); squared < least) {
            least = squared;
            best = other;
        }
    };
    scene.walk(roots, [&](NodeId id, const Node& node) {
        const Geometry* geometry = poses.isShown(id) ? scene.geometry(node) : nullptr;
        for (uint32_t vertex = 0; geometry && vertex < geometry->data().positions.size(); ++vertex)
            consider(transformPoint(poses.matrix(id), geometry->data().position(vertex)));
    });
    if (least == infinity)
        for (const NodeId root : roots)
            consider(poses.position(root));
    return best;
}

} // namespace diorama
