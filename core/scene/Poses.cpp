#include "core/scene/Poses.h"

namespace diorama {

void Poses::refresh(const Scene& scene, std::span<const NodeId> ids) {
    const size_t idLimit = std::max(m_matrices.size(), scene.nodes.idLimit());
    // After a leap in size, the spare room lets more nodes be added without moving every matrix again.
    if (idLimit > 2 * m_matrices.capacity())
        m_matrices.reserve(idLimit + idLimit / 8);
    m_matrices.resize(idLimit, Mat4(1));
    m_shown.resize(idLimit);
    m_locked.resize(idLimit);
    // The first pass places everything with no camera turned, and the second turns the cameras to where their targets
    // then stood. So the outcome is well defined even when cameras look at each other's children.
    std::vector<NodeId> stale(ids.begin(), ids.end());
    stale.insert(stale.end(), m_aimed.begin(), m_aimed.end());
    std::unordered_map<NodeId, Vec3> targets;
    place(scene, scene.topmost(stale), targets);
    for (const NodeId camera : m_aimed)
        targets[camera] = position(scene.nodes[camera].camera()->target);
    place(scene, scene.topmost(std::vector(m_aimed)), targets);
}

void Poses::place(const Scene& scene, const std::vector<NodeId>& roots,
                  const std::unordered_map<NodeId, Vec3>& targets) {
    m_aimed.clear();
    scene.walk(roots, [&](NodeId id, const Node& node) {
        Mat4& world = m_matrices[id.value];
        world = matrix(node.parent) * node.transform.matrix();
        m_shown[id.value] = node.visible && m_shown[node.parent.value];
        m_locked[id.value] = node.locked || isLocked(node.parent);
        if (!node.camera() || !scene.nodes.contains(node.camera()->target))
            return;
        m_aimed.push_back(id);
        if (const auto target = targets.find(id); target != targets.end() && target->second != position(id)) {
            const Mat3 turn =
                rotationMatrix(anglesToward(target->second - position(id))) * glm::transpose(orientationOf(world));
            world = translation(position(id)) * Mat4(turn * Mat3(world));
        }
    });
}

Mat4 billboardMatrix(const Mat4& world, Billboard billboard, const Mat3& viewOrientation) {
    if (billboard == Billboard::None)
        return world;
    Mat3 facing = viewOrientation;
    if (billboard == Billboard::Upright) {
        const Vec3 right = unitOr({facing[0].x, 0, facing[0].z}, {1, 0, 0}), up(0, 1, 0);
        facing = {right, up, glm::cross(right, up)};
    }
    return translation(Vec3(world[3])) * Mat4(facing * Mat3(world));
}

Box meshBounds(const Scene& scene, const Poses& poses, std::span<const NodeId> roots) {
    Box box;
    scene.walk(roots, [&](NodeId id, const Node& node) {
        if (const Geometry* geometry = scene.geometry(node); geometry && poses.isShown(id))
            box.add(geometry->bounds().transformed(poses.matrix(id)));
    });
    return box;
}

Box framingBounds(const Scene& scene, const Poses& poses, std::span<const NodeId> roots) {
    Box box = meshBounds(scene, poses, roots);
    if (box.isEmpty())
        scene.walk(roots, [&](NodeId id, const Node&) { box.add(poses.position(id)); });
    return box;
}

Box tightBounds(const Scene& scene, const Poses& poses, NodeId root, const Mat4& worldToFrame) {
    Box box;
    scene.walk({&root, 1}, [&](NodeId id, const Node& node) {
        if (const Geometry* geometry = scene.geometry(node); geometry && poses.isShown(id))
            box.add(geometry->boundsUnder(worldToFrame * poses.matrix(id)));
    });
    if (box.isEmpty())
        box.add(transformPoint(worldToFrame, poses.position(root)));
    return box;
}

Box tightBounds(const Scene& scene, const Poses& poses, std::span<const NodeId> roots, const Mat4& worldToFrame) {
    Box box;
    for (const NodeId root : roots)
        box.add(tightBounds(scene, poses, root, worldToFrame));
    return box;
}

} // namespace diorama
