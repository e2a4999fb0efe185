#include "core/io/model/BakedMesh.h"

namespace diorama {
namespace {

void reverseBakedTriangles(BakedMesh& baked) {
    for (const MeshPart& part : baked.mesh.parts) {
        if (part.primitive != Primitive::Triangles)
            continue;
        for (uint32_t i = part.first; i < part.first + part.count; i += 3)
            std::swap(baked.indices[i], baked.indices[i + 1]);
    }
}

} // namespace

Box BakedMesh::bounds() const {
    Box box;
    for (const Vec3& position : positions)
        box.add(position);
    return box;
}

bool BakedMesh::needsDoublePrecision() const {
    // At this many radii from the origin, a float has about four of its seven digits left for the shape.
    constexpr double farAway = 1000;
    const Box box = bounds();
    return largest(glm::abs(box.center())) > farAway * std::max(box.radius(), 1.0);
}

std::optional<BakedMesh> bakeMesh(const Scene& scene, const Poses& poses, NodeId id) {
    const Node& node = scene.nodes[id];
    const Geometry* geometry = scene.geometry(node);
    if (!geometry || geometry->data().indices.empty())
        return {};
    const MeshData& mesh = geometry->data();

    // The matrix of cofactors turns normals as the inverse transpose does, and exists even if an axis is scaled to
    // zero.
    const Mat3 linear(poses.matrix(id));
    const bool isMirrored = glm::determinant(linear) < 0;
    const Mat3 cofactors(glm::cross(linear[1], linear[2]), glm::cross(linear[2], linear[0]),
                         glm::cross(linear[0], linear[1]));
    const Mat3 normalMatrix = cofactors * (isMirrored ? -1.0 : 1.0);

    BakedMesh baked{.node = node, .mesh = mesh, .indices = mesh.indices};
    for (uint32_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        baked.positions.push_back(transformPoint(poses.matrix(id), mesh.position(vertex)));
        baked.normals.push_back(unitOr(normalMatrix * Vec3(mesh.normals[vertex]), {0, 1, 0}));
    }
    if (isMirrored)
        reverseBakedTriangles(baked);
    return baked;
}

} // namespace diorama
