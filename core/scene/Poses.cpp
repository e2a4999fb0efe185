#include "core/scene/Poses.h"

namespace diorama {

void Poses::refresh(const Scene& scene, std::span<const NodeId> ids) {
    m_matrices.resize(scene.nodes.idLimit(), Mat4(1));
    m_shown.resize(scene.nodes.idLimit());
    scene.walk(scene.topmost(ids), [this](NodeId id, const Node& node) {
        m_matrices[id.value] = matrix(node.parent) * node.transform.matrix();
        m_shown[id.value] = node.visible && isShown(node.parent);
    });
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

} // namespace diorama
