#pragma once

#include "core/scene/Scene.h"

#include <unordered_map>

namespace diorama {

/// The world matrix and visibility of every node of a scene, in flat arrays.
/// A camera with a target is turned toward it, and takes its children along.
class Poses {
public:
    /// The poses of an empty scene.
    Poses() = default;
    /// Computes the poses of all the nodes. It keeps no reference to the scene.
    explicit Poses(const Scene& scene) { refresh(scene, scene.children({})); }

    /// Recomputes the given nodes and their descendants. Ids that no longer exist are skipped.
    void refresh(const Scene& scene, std::span<const NodeId> ids);

    /// From the node's own space to the world. The null id gives the identity, as the parent of the top level.
    const Mat4& matrix(NodeId id) const { return m_matrices[id.value]; }
    /// Where the node's origin is in the world.
    Vec3 position(NodeId id) const { return {matrix(id)[3]}; }
    /// Whether the node and all its ancestors are visible, and isolation does not hide it.
    bool isShown(NodeId id) const { return m_shown[id.value] && !isHiddenByIsolation(id); }
    /// Whether the node or any of its ancestors is locked.
    bool isLocked(NodeId id) const { return m_locked[id.value]; }

    /// Hides nodes without changing the scene, as the Isolate command does. `hidden` is indexed by id, and hiding a
    /// node does not hide its children. An empty list ends isolation.
    void setHiddenByIsolation(std::vector<bool> hidden) { m_hiddenByIsolation = std::move(hidden); }
    /// Whether setHiddenByIsolation() hides this node.
    bool isHiddenByIsolation(NodeId id) const {
        return id.value < m_hiddenByIsolation.size() && m_hiddenByIsolation[id.value];
    }
    /// Whether isolation is on.
    bool isIsolating() const { return !m_hiddenByIsolation.empty(); }
    /// Stops hiding the ids from `idLimit` on, which may be given to other nodes.
    void forgetIsolationFrom(size_t idLimit) {
        m_hiddenByIsolation.resize(std::min(m_hiddenByIsolation.size(), idLimit));
    }

    /// Another name for setHiddenByIsolation().
    void setVeiled(std::vector<bool> veiled) { setHiddenByIsolation(std::move(veiled)); }
    /// Another name for isHiddenByIsolation().
    bool isVeiled(NodeId id) const { return isHiddenByIsolation(id); }
    /// Another name for isIsolating().
    bool veilsAny() const { return isIsolating(); }

private:
    void place(const Scene& scene, const std::vector<NodeId>& roots, const std::unordered_map<NodeId, Vec3>& targets);

    std::vector<NodeId> m_aimed; ///< The cameras that have a target.
    std::vector<Mat4> m_matrices{Mat4(1)};
    std::vector<bool> m_shown{true}, m_locked{false}, m_hiddenByIsolation;
};

/// The matrix with which a mesh is drawn in a view: `world`, turned to face the viewer if the mesh is a billboard.
Mat4 billboardMatrix(const Mat4& world, Billboard billboard, const Mat3& viewOrientation);

/// A box in the world around the visible meshes at and below `roots`. It is quick, but not tight for rotated meshes.
Box meshBounds(const Scene& scene, const Poses& poses, std::span<const NodeId> roots);

/// meshBounds(), or if that is empty, the box around the nodes' origins.
Box framingBounds(const Scene& scene, const Poses& poses, std::span<const NodeId> roots);

/// The box around the vertices of the visible meshes at and below `root`, in the frame that `worldToFrame` leads to.
/// With no such mesh, it is the root's origin.
Box tightBounds(const Scene& scene, const Poses& poses, NodeId root, const Mat4& worldToFrame = Mat4(1));
/// The box around the tightBounds() of each root.
Box tightBounds(const Scene& scene, const Poses& poses, std::span<const NodeId> roots,
                const Mat4& worldToFrame = Mat4(1));

} // namespace diorama
