#include "core/scene/ClipPlanes.h"

namespace diorama {

std::vector<PlacedClipPlane> placeClipPlanes(const Scene& scene, const Poses& poses, std::span<const NodeId> ids) {
    std::vector<PlacedClipPlane> planes;
    for (const NodeId id : ids) {
        const ClipPlane* settings = scene.nodes[id].clipPlane();
        if (!settings || !poses.isShown(id) || planes.size() == maxClipPlanes)
            continue;
        // The plane is spanned by the node's X and Z. Under shear, its normal is not the node's Y.
        const Mat3 axes(poses.matrix(id));
        const Vec3 normal = unitOr(glm::cross(axes[2], axes[0]), {0, 1, 0});
        planes.push_back({*settings, poses.position(id), glm::dot(normal, axes[1]) < 0 ? -normal : normal, id});
    }
    return planes;
}

std::vector<PlacedClipPlane> placeClipPlanes(const Scene& scene, const Poses& poses) {
    std::vector<NodeId> ids;
    scene.walk([&](NodeId id, const Node& node) {
        if (node.clipPlane())
            ids.push_back(id);
    });
    return placeClipPlanes(scene, poses, ids);
}

} // namespace diorama
