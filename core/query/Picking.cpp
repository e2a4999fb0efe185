#include "core/query/Picking.h"

#include "core/geometry/TriangleTree.h"
#include "core/scene/ClipPlanes.h"

namespace diorama {
namespace {

/// One search along the line of sight of a pixel.
class Picker {
public:
    enum class Want : uint8_t {
        Nearest,    ///< The first surface that is drawn.
        All,        ///< Every surface, drawn or not.
        AllExactly, ///< The same, with lines and points only as wide as they are drawn.
    };

    Picker(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel, Want want)
        : m_scene(scene), m_poses(poses), m_view(view), m_want(want), m_ray(view.rayThrough(pixel)) {
        if (want == Want::Nearest) {
            m_from = view.nearClip();
            m_to = view.farClip();
        } else if (view.isPerspective()) {
            m_from = 0;
        }
    }

    std::vector<Pick> run(const NodeFilter& filter) {
        std::vector<NodeId> planes, candidates;
        for (NodeId id{1}; id.value < m_scene.nodes.idLimit(); ++id.value) {
            const Node* node = m_scene.nodes.find(id);
            if (node && node->clipPlane())
                planes.push_back(id);
            else if (node && mayHit(id, m_scene.geometry(*node)))
                candidates.push_back(id);
        }
        // With too many, the renderer takes the first in the order of the tree.
        if (planes.size() > maxClipPlanes)
            planes = m_scene.inTreeOrder(planes);
        m_clipPlanes = placeClipPlanes(m_scene, m_poses, planes);

        for (const NodeId id : candidates) {
            const Geometry* geometry = m_scene.geometry(m_scene.nodes[id]);
            // The box is tested again, since a hit may have shortened the ray.
            if (!mayHit(id, geometry) || (filter && !filter(id)))
                continue;
            tryTriangles(id, *geometry);
            for (const MeshPart& part : geometry->data().parts)
                if (part.primitive != Primitive::Triangles)
                    tryThinPart(id, geometry->data(), part);
        }
        std::ranges::stable_sort(m_found, {}, &Pick::depth);
        return std::move(m_found);
    }

private:
    /// How many pixels from a line or point still count as a hit.
    static constexpr double nearEnough = 4;
    /// Half the largest width of a line or point, in pixels.
    static constexpr double widestStrokeRadius = 32;

    /// Whether the ray passes through the node's box, or near enough to it to meet a line or point.

    bool mayHit(NodeId id, const Geometry* geometry) const {
        if (!geometry || geometry->bounds().isEmpty() || (m_want == Want::Nearest && !m_poses.isShown(id)))
            return false;
        const bool isBillboard = m_scene.nodes[id].instance()->billboard != Billboard::None;
        const Box box = isBillboard ? geometry->bounds().transformed(matrixOf(id))
                                    : geometry->bounds().transformed(m_poses.matrix(id));
        const double pixels = m_want == Want::AllExactly ? widestStrokeRadius : nearEnough;
        const double margin =
            pixels * std::abs(m_pixelAtEye + m_pixelGrowth * (m_view.depthOf(box.center()) + box.radius()));
        return m_ray.crosses({box.min - margin, box.max + margin}, m_from, m_to);
    }

    Mat4 matrixOf(NodeId id) const {
        return billboardMatrix(m_poses.matrix(id), m_scene.nodes[id].instance()->billboard, m_view.orientation);
    }

    const Material& materialOf(NodeId id, uint32_t slot) const {
        return m_scene.material(m_scene.nodes[id].instance()->material(slot));
    }

    Absence absenceOf(const Pick& hit) const {
        if (!m_poses.isShown(hit.node))
            return Absence::Hidden;
        if (hit.depth < m_view.nearClip())
            return Absence::TooNear;
        if (hit.depth > m_view.farClip())
            return Absence::TooFar;
        if (hit.primitive == Primitive::Triangles &&
            materialOf(hit.node, hit.slot).cull == (hit.isFront ? Cull::Front : Cull::Back))
            return Absence::Culled;
        const bool isCut = m_scene.nodes[hit.node].instance()->clippable && isCutAway(m_clipPlanes, hit.point);
        return isCut ? Absence::CutAway : Absence::None;
    }

    /// Records a hit if it is wanted. Returns true if the search need look no further than its depth.
    bool offer(Pick hit) {
        hit.point = m_ray.at(hit.depth);
        hit.absence = absenceOf(hit);
        if (m_want == Want::Nearest) {
            if (hit.absence != Absence::None)
                return false;
            m_found = {hit};
            m_to = hit.depth;
            return true;
        }
        // A ray through an edge meets both its triangles.
        const auto isSame = [&](const Pick& other) {
            return other.node == hit.node && other.isFront == hit.isFront &&
                   std::abs(other.depth - hit.depth) <= 1e-9 * std::abs(hit.depth);
        };
        // Neighbours are found close together, and a cloud of points may give very many hits.
        constexpr size_t maxCompared = 256;
        if (std::ranges::none_of(std::span(m_found).last(std::min(m_found.size(), maxCompared)), isSame))
            m_found.push_back(hit);
        return false;
    }

    void tryTriangles(NodeId id, const Geometry& geometry) {
        const MeshData& mesh = geometry.data();
        const Mat4 matrix = matrixOf(id);
        geometry.triangleTree().intersect(m_ray.transformed(safeInverse(matrix)), m_from, m_to,
                                          [&](const TriangleHit& hit) { return offer(pickOf(id, mesh, matrix, hit)); });
    }

    Pick pickOf(NodeId id, const MeshData& mesh, const Mat4& matrix, const TriangleHit& hit) const {
        const auto holdsHit = [&](const MeshPart& part) {
            return hit.firstIndex >= part.first && hit.firstIndex < part.first + part.count;
        };
        const uint32_t slot = std::ranges::find_if(mesh.parts, holdsHit)->slot;
        const auto corner = [&](uint32_t i) {
            return transformVector(matrix, mesh.positions[mesh.indices[hit.firstIndex + i]]);
        };
        const Vec3 normal = unitOr(glm::cross(corner(1) - corner(0), corner(2) - corner(0)), -m_view.forward());
        return {.node = id,
                .slot = slot,
                .depth = hit.distance,
                .primitive = Primitive::Triangles,
                .firstIndex = hit.firstIndex,
                .weights = hit.weights,
                .normal = glm::dot(normal, m_ray.direction) > 0 ? -normal : normal,
                .isFront = hit.isFront == (materialOf(id, slot).frontFace == Winding::Anticlockwise)};
    }

    /// Offers the place where each line or point of a part comes nearest to the ray. A point counts as a line with no
    /// length.
    void tryThinPart(NodeId id, const MeshData& mesh, const MeshPart& part) {
        const uint32_t step = cornerCount(part.primitive);
        const Material& material = materialOf(id, part.slot);
        const double drawnWidth = part.primitive == Primitive::Points ? material.pointSize : material.lineWidth;
        const double pixels = m_want == Want::AllExactly ? drawnWidth / 2 : nearEnough;
        const Mat4 matrix = matrixOf(id);
        const auto offsetFromRay = [&](const Vec3& point) { return point - m_ray.at(m_view.depthOf(point)); };
        for (uint32_t i = part.first; i < part.first + part.count; i += step) {
            const Vec3 a = transformPoint(matrix, mesh.position(mesh.indices[i]));
            const Vec3 b = transformPoint(matrix, mesh.position(mesh.indices[i + step - 1]));
            const Vec3 start = offsetFromRay(a), run = offsetFromRay(b) - start;
            const double along = run == Vec3(0) ? 0 : std::clamp(-glm::dot(start, run) / glm::dot(run, run), 0.0, 1.0);
            const double depth = m_view.depthOf(glm::mix(a, b, along));
            if (depth >= m_from && depth <= m_to &&
                glm::length(start + run * along) <= pixels * std::abs(m_view.pixelSize(depth)))
                offer({.node = id,
                       .slot = part.slot,
                       .depth = depth,
                       .primitive = part.primitive,
                       .firstIndex = i,
                       .weights = {1 - along, along, 0}});
        }
    }

    const Scene& m_scene;
    const Poses& m_poses;
    const View& m_view;
    Want m_want;
    std::vector<PlacedClipPlane> m_clipPlanes;
    Ray m_ray;
    // The depths between which the search looks.
    double m_from = -infinity;
    double m_to = infinity;
    // The length that a pixel covers at a depth of zero, and how much that grows with each metre.
    double m_pixelAtEye = m_view.pixelSize(0), m_pixelGrowth = m_view.pixelSize(1) - m_pixelAtEye;
    std::vector<Pick> m_found;
};

} // namespace

std::optional<Pick> pick(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel,
                         const NodeFilter& filter) {
    const std::vector<Pick> found = Picker(scene, poses, view, pixel, Picker::Want::Nearest).run(filter);
    if (found.empty())
        return {};
    return found.front();
}

std::vector<Pick> pickAll(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel, bool isExact,
                          const NodeFilter& filter) {
    return Picker(scene, poses, view, pixel, isExact ? Picker::Want::AllExactly : Picker::Want::All).run(filter);
}

} // namespace diorama
