#include "core/scene/Picking.h"

#include "core/geometry/TriangleTree.h"
#include "core/scene/Clipping.h"

#include <algorithm>

namespace diorama {
namespace {

class Picker {
public:
    Picker(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel)
        : m_scene(scene), m_poses(poses), m_view(view), m_ray(view.rayThrough(pixel)), m_limit(view.farClip()) {}

    std::optional<Pick> nearest() {
        const std::vector<NodeId> ids = m_scene.nodes.ids();
        m_clips = placeClips(m_scene, m_poses, ids);
        for (const NodeId id : ids) {
            const Geometry* geometry = m_scene.geometry(m_scene.nodes[id]);
            if (!geometry || geometry->bounds().isEmpty() || !m_poses.isShown(id))
                continue;
            const Box box = geometry->bounds().transformed(matrixOf(id));
            const double margin = reachAt(m_view.depthOf(box.center()) + box.radius());
            if (!m_ray.crosses({box.min - margin, box.max + margin}, m_view.nearClip(), m_limit))
                continue;
            tryTriangles(id, *geometry);
            for (const MeshPart& part : geometry->data().parts)
                if (part.primitive != Primitive::Triangles)
                    tryThinPart(id, geometry->data(), part);
        }
        return m_best;
    }

private:
    double reachAt(double depth) const { return 4 * std::abs(m_view.pixelSize(depth)); }

    Mat4 matrixOf(NodeId id) const {
        return billboardMatrix(m_poses.matrix(id), m_scene.nodes[id].instance()->billboard, m_view.orientation);
    }

    bool isCutAway(NodeId id, double depth) const {
        return m_scene.nodes[id].instance()->clippable &&
               std::ranges::any_of(m_clips, [&](const PlacedClip& clip) { return clip.removes(m_ray.at(depth)); });
    }

    void take(NodeId id, uint32_t slot, double depth) {
        m_best = Pick{id, slot, m_ray.at(depth), depth};
        m_limit = depth;
    }

    /// An object scaled flat has no inverse, so it is given a sliver of thickness.
    Mat4 worldToLocal(NodeId id) const {
        const Mat4 matrix = matrixOf(id);
        if (glm::determinant(Mat3(matrix)) != 0)
            return glm::inverse(matrix);
        Transform thickened = Transform::fromMatrix(matrix, {});
        thickened.scale = glm::mix(thickened.scale, Vec3(1e-7), glm::equal(thickened.scale, Vec3(0)));
        return glm::inverse(thickened.matrix());
    }

    void tryTriangles(NodeId id, const Geometry& geometry) {
        const auto slotOf = [&](const TriangleHit& hit) {
            return std::ranges::find_if(geometry.data().parts,
                                        [&](const MeshPart& part) {
                                            return hit.firstIndex >= part.first &&
                                                   hit.firstIndex < part.first + part.count;
                                        })
                ->slot;
        };
        const auto isDrawn = [&](const TriangleHit& hit) {
            const Material& material = m_scene.material(m_scene.nodes[id].instance()->material(slotOf(hit)));
            const bool isFront = hit.isFront == (material.frontFace == Winding::Anticlockwise);
            return material.cull != (isFront ? Cull::Front : Cull::Back) && !isCutAway(id, hit.distance);
        };
        const Ray local = m_ray.transformed(worldToLocal(id));
        if (const auto hit = geometry.triangleTree().intersect(local, m_view.nearClip(), m_limit, isDrawn))
            take(id, slotOf(*hit), hit->distance);
    }

    void tryThinPart(NodeId id, const MeshData& mesh, const MeshPart& part) {
        const auto step = uint32_t(part.primitive);
        const auto offsetFromRay = [&](const Vec3& point) { return point - m_ray.at(m_view.depthOf(point)); };
        for (uint32_t i = part.first; i < part.first + part.count; i += step) {
            const Vec3 a = transformPoint(matrixOf(id), mesh.position(mesh.indices[i]));
            const Vec3 b = transformPoint(matrixOf(id), mesh.position(mesh.indices[i + step - 1]));
            const Vec3 start = offsetFromRay(a), run = offsetFromRay(b) - start;
            const double along = run == Vec3(0) ? 0 : std::clamp(-glm::dot(start, run) / glm::dot(run, run), 0.0, 1.0);
            const double depth = m_view.depthOf(glm::mix(a, b, along));
            if (depth >= m_view.nearClip() && depth <= m_limit && glm::length(start + run * along) <= reachAt(depth) &&
                !isCutAway(id, depth))
                take(id, part.slot, depth);
        }
    }

    const Scene& m_scene;
    const Poses& m_poses;
    const View& m_view;
    std::vector<PlacedClip> m_clips;
    Ray m_ray;
    double m_limit;
    std::optional<Pick> m_best;
};

} // namespace

std::optional<Pick> pick(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel) {
    return Picker(scene, poses, view, pixel).nearest();
}

} // namespace diorama
