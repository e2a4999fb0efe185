#include "core/query/Sight.h"

#include "core/query/Caps.h"
#include "core/query/Frustum.h"
#include "core/shading/Fragment.h"

#include <map>
#include <set>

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

/// Whether any of a polygon, segment or point lies on the positive side of all the planes, by Sutherland and Hodgman's
/// clipping. It alters `corners`, and uses `spare` as working space.
bool survivesClipping(std::span<const Vec4> planes, std::vector<Vec3>& corners, std::vector<Vec3>& spare) {
    for (const Vec4& plane : planes) {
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

/// Whether some primitive has a part on the positive side of all the planes, which are in eye space.
bool reachesInto(std::span<const Vec4> planes, const MeshData& mesh, const Mat4& toEye) {
    std::vector<Vec3> corners, spare;
    for (const MeshPart& part : mesh.parts) {
        for (uint32_t i = part.first; i < part.first + part.count; i += cornerCount(part.primitive)) {
            corners.clear();
            for (const uint32_t vertex : std::span(mesh.indices).subspan(i, cornerCount(part.primitive)))
                corners.push_back(transformPoint(toEye, mesh.position(vertex)));
            if (survivesClipping(planes, corners, spare))
                return true;
        }
    }
    return false;
}

/// Where a line of sight meets the cap of a node.
Pick capPick(NodeId id, uint32_t slot, const PlacedClipPlane& plane, const Ray& ray, double depth) {
    return {.node = id,
            .slot = slot,
            .point = ray.at(depth),
            .depth = depth,
            .normal = glm::dot(plane.normal, ray.direction) > 0 ? -plane.normal : plane.normal};
}

} // namespace

Sight::Sight(const Scene& scene, const Poses& poses, const View& view, bool showsMaterials)
    : m_scene(scene), m_poses(poses), m_view(view), m_showsMaterials(showsMaterials) {}

std::span<const PlacedClipPlane> Sight::clipPlanesOf(NodeId id) const {
    return m_scene.nodes[id].instance()->clippable ? clipPlanes() : std::span<const PlacedClipPlane>();
}

const CrossSection& Sight::sectionOf(const PlacedClipPlane& plane) const {
    return m_sections.try_emplace(plane.node, m_scene, m_poses, plane).first->second;
}

std::span<const PlacedClipPlane> Sight::clipPlanes() const {
    if (!m_clipPlanes)
        m_clipPlanes = placeClipPlanes(m_scene, m_poses);
    return *m_clipPlanes;
}

bool Sight::isHole(const Vec2& pixel, const Pick& hit) const {
    if (!m_showsMaterials)
        return false;
    const Fragment fragment(m_scene, m_poses, m_view, pixel, hit);
    constexpr double faintest = 0.5 / 255;
    return fragment.surface->shading != Shading::Custom &&
           fragment.opacity() < std::max(fragment.surface->alphaCutoff, faintest);
}

// Where a plane lies inside a solid, the line of sight crosses an odd number of the faces that the plane leaves.
void Sight::addCaps(std::vector<Pick>& surfaces, const Vec2& pixel, const std::vector<Pick>& hits) const {
    std::map<NodeId, std::vector<const Pick*>> bySolid;
    for (const Pick& hit : hits)
        if (hit.primitive == Primitive::Triangles && hit.absence != Absence::Hidden)
            bySolid[hit.node].push_back(&hit);
    const Ray ray = m_view.rayThrough(pixel);
    for (const auto& [id, faces] : bySolid) {
        const auto isDrawn = [](const Pick* face) { return face->absence == Absence::None; };
        const bool isUncut = std::ranges::all_of(faces, isDrawn) && faces.size() % 2 == 0;
        if (isUncut)
            continue;
        const std::span<const PlacedClipPlane> planes = clipPlanesOf(id);
        for (const PlacedClipPlane& plane : planes) {
            const std::optional<double> depth = capDepth(plane, planes, m_view, ray);
            const auto facesLeft =
                std::ranges::count_if(faces, [&](const Pick* face) { return !plane.removes(face->point); });
            if (!depth || facesLeft % 2 == 0 || !m_scene.geometry(m_scene.nodes[id])->isClosed())
                continue;
            surfaces.push_back(capPick(id, faces.front()->slot, plane, ray, *depth));
        }
    }
}

void Sight::addSectionCaps(std::vector<Pick>& surfaces, const Vec2& pixel, const NodeFilter& filter) const {
    const Ray ray = m_view.rayThrough(pixel);
    for (const PlacedClipPlane& plane : clipPlanes()) {
        const std::optional<double> depth = capDepth(plane, clipPlanes(), m_view, ray);
        if (!plane.settings.outlined || !depth)
            continue;
        const NodeId id = sectionOf(plane).enclosing(ray.at(*depth));
        if (id && filter(id))
            surfaces.push_back(capPick(id, 0, plane, ray, *depth));
    }
}

std::vector<Pick> Sight::surfacesAt(const Vec2& pixel, const NodeFilter& filter) const {
    const auto counts = [&](NodeId id) { return m_poses.isShown(id) && (!filter || filter(id)); };
    const std::vector<Pick> hits = pickAll(m_scene, m_poses, m_view, pixel, false, counts);
    std::vector<Pick> surfaces;
    std::set<NodeId> seen;
    for (const Pick& hit : hits) {
        if (hit.absence == Absence::None && !seen.contains(hit.node) && !isHole(pixel, hit)) {
            surfaces.push_back(hit);
            seen.insert(hit.node);
        }
    }
    addCaps(surfaces, pixel, hits);
    // Finding the clip planes reads every node, which a pick of empty space is spared.
    if (!hits.empty())
        addSectionCaps(surfaces, pixel, counts);
    std::ranges::stable_sort(surfaces, {}, &Pick::depth);
    seen.clear();
    std::vector<Pick> nearestOfEachNode;
    for (const Pick& surface : surfaces) {
        if (!seen.contains(surface.node))
            nearestOfEachNode.push_back(surface);
        seen.insert(surface.node);
    }
    return nearestOfEachNode;
}

std::optional<Pick> Sight::surfaceAt(const Vec2& pixel, const NodeFilter& filter) const {
    const std::vector<Pick> surfaces = surfacesAt(pixel, filter);
    if (surfaces.empty())
        return {};
    return surfaces.front();
}

bool Sight::isCulled(const Material& material, const std::array<Vec3, 3>& corners, bool isMirrored) const {
    const Vec3 toEye = m_view.isPerspective() ? m_view.eye - corners[0] : -m_view.forward();
    const double facing = glm::dot(glm::cross(corners[1] - corners[0], corners[2] - corners[0]), toEye);
    // A mirroring transform reverses the winding, and so does the material's choice of clockwise fronts.
    const bool frontIsAnticlockwise = isMirrored == (material.frontFace == Winding::Clockwise);
    const bool isFront = (facing > 0) == frontIsAnticlockwise;
    return material.cull == (isFront ? Cull::Front : Cull::Back);
}

void Sight::addVerticesNear(std::vector<NearbyVertex>& nearby, NodeId id, const Vec2& pixel, double radius) const {
    const MeshInstance& instance = *m_scene.nodes[id].instance();
    const MeshData& mesh = m_scene.meshes[instance.mesh].geometry->data();
    const Mat4 world = billboardMatrix(m_poses.matrix(id), instance.billboard, m_view.orientation);
    const auto pointOf = [&](uint32_t vertex) { return transformPoint(world, mesh.position(vertex)); };

    std::vector<bool> isNear(mesh.positions.size());
    for (uint32_t vertex = 0; vertex < isNear.size(); ++vertex) {
        const Vec3 point = pointOf(vertex);
        const double depth = m_view.depthOf(point);
        isNear[vertex] = glm::distance(m_view.toPixel(point), pixel) <= radius && depth >= m_view.nearClip() &&
                         depth <= m_view.farClip() && !isCutAway(clipPlanesOf(id), point);
    }
    if (std::ranges::find(isNear, true) == isNear.end())
        return;

    // A vertex is shown only as the corner of a primitive that is.
    const bool isMirrored = glm::determinant(Mat3(world)) < 0;
    for (const MeshPart& part : mesh.parts) {
        const Material& material = m_scene.material(instance.material(part.slot));
        if (m_showsMaterials && material.opacity == 0)
            continue;
        for (uint32_t i = 0; i < part.count; ++i) {
            const uint32_t vertex = mesh.indices[part.first + i];
            if (!isNear[vertex])
                continue;
            const uint32_t* corners = &mesh.indices[part.first + i - i % 3];
            if (part.primitive == Primitive::Triangles &&
                isCulled(material, {pointOf(corners[0]), pointOf(corners[1]), pointOf(corners[2])}, isMirrored))
                continue;
            nearby.push_back({glm::distance(m_view.toPixel(pointOf(vertex)), pixel), pointOf(vertex)});
            isNear[vertex] = false;
        }
    }
}

std::optional<Vec3> Sight::vertexNear(const Vec2& pixel, double radius, const NodeFilter& filter) const {
    View around = m_view;
    around.window = QRectF(pixel.x - radius, pixel.y - radius, 2 * radius, 2 * radius).toAlignedRect();
    const Frustum frustum(around.projection());
    std::vector<NearbyVertex> nearby;
    forEachInEyeSpace(m_scene, m_poses, m_view, [&](NodeId id, const Geometry& geometry, const Mat4& toEye) {
        if (frustum.mayShow(geometry.bounds().transformed(toEye)) && (!filter || filter(id)))
            addVerticesNear(nearby, id, pixel, radius);
    });

    std::ranges::sort(nearby, {}, &NearbyVertex::pixelsAway);
    nearby.erase(std::unique(nearby.begin(), nearby.end()), nearby.end());
    constexpr size_t maxTried = 24;
    for (const NearbyVertex& vertex : std::span(nearby).first(std::min(nearby.size(), maxTried)))
        if (isInSight(vertex.point, filter))
            return vertex.point;
    return {};
}

bool Sight::isInSight(const Vec3& point, const NodeFilter& filter) const {
    const double depth = m_view.depthOf(point);
    const auto cover = surfaceAt(m_view.toPixel(point), filter);
    return !cover || cover->depth > depth - 2 * m_view.pixelSize(depth);
}

std::optional<Vec3> Sight::outlineNear(const Vec2& pixel, double radius) const {
    for (const PlacedClipPlane& plane : clipPlanes()) {
        if (!plane.settings.outlined)
            continue;
        const std::optional<Vec3> point = sectionOf(plane).pointNear(m_view, pixel, radius);
        if (point && !isCutAwayByAnother(plane, clipPlanes(), *point) && isInSight(*point, {}))
            return point;
    }
    return {};
}

std::vector<NodeId> Sight::meshesIn(const QRect& area) const {
    View within = m_view;
    within.window = area;
    const Frustum frustum(within.projection());
    std::vector<NodeId> found;
    std::vector<Vec4> planes;
    forEachInEyeSpace(m_scene, m_poses, m_view, [&](NodeId id, const Geometry& geometry, const Mat4& toEye) {
        const Box box = geometry.bounds().transformed(toEye);
        if (!frustum.mayShow(box))
            return;
        planes.assign(frustum.planes().begin(), frustum.planes().end());
        for (const PlacedClipPlane& plane : clipPlanesOf(id))
            planes.emplace_back(-plane.normal * m_view.orientation, glm::dot(plane.point - m_view.eye, plane.normal));
        if ((clipPlanesOf(id).empty() && frustum.encloses(box)) || reachesInto(planes, geometry.data(), toEye))
            found.push_back(id);
    });
    return found;
}

Vec3 nearestVertex(const Scene& scene, const Poses& poses, std::span<const NodeId> roots, const Vec3& point) {
    const std::vector<PlacedClipPlane> planes = placeClipPlanes(scene, poses);
    Vec3 best = point;
    double bestSquared = infinity;
    const auto consider = [&](const Vec3& other, bool isClippable) {
        const double squared = glm::dot(other - point, other - point);
        if (squared < bestSquared && !(isClippable && isCutAway(planes, other))) {
            bestSquared = squared;
            best = other;
        }
    };
    scene.walk(roots, [&](NodeId id, const Node& node) {
        const Geometry* geometry = poses.isShown(id) ? scene.geometry(node) : nullptr;
        if (!geometry)
            return;
        for (uint32_t vertex = 0; vertex < geometry->data().positions.size(); ++vertex)
            consider(transformPoint(poses.matrix(id), geometry->data().position(vertex)), node.instance()->clippable);
    });
    if (bestSquared == infinity)
        for (const NodeId root : roots)
            consider(poses.position(root), false);
    return best;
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

} // namespace diorama
