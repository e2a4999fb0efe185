#pragma once

#include "core/scene/Scene.h"

#include <unordered_map>

namespace diorama {

/// The world matrix and visibility of every node of a scene, in flat arrays.
/// A camera with a target is turned toward it, and takes its children along.
class Poses {
public:
    Poses() = default;
    explicit Poses(const Scene& scene) { refresh(scene, scene.children({})); }

    /// Recomputes the given nodes and their descendants. Ids that no longer exist are skipped.
    void refresh(const Scene& scene, std::span<const NodeId> ids);

    /// The identity for no id, so that it serves as the matrix of the top level.
    const Mat4& matrix(NodeId id) const { return m_matrices[id.value]; }
    Vec3 position(NodeId id) const { return {matrix(id)[3]}; }
    /// Whether the node and all its ancestors are visible, and it is not veiled.
    bool isShown(NodeId id) const { return m_shown[id.value] && !isVeiled(id); }
    /// Whether the node or any of its ancestors is locked.
    bool isLocked(NodeId id) const { return m_locked[id.value]; }

    /// Keeps nodes out of sight without changing the scene. It is indexed by id, and does not reach their children.
    void setVeiled(std::vector<bool> veiled) { m_veiled = std::move(veiled); }
    bool isVeiled(NodeId id) const { return id.value < m_veiled.size() && m_veiled[id.value]; }
    bool veilsAny() const { return !m_veiled.empty(); }
    /// Unveils the ids from `idLimit` on, which may be given to other nodes.
    void unveilFrom(size_t idLimit) { m_veiled.resize(std::min(m_veiled.size(), idLimit)); }

private:
    void place(const Scene& scene, const std::vector<NodeId>& roots, const std::unordered_map<NodeId, Vec3>& targets);

    std::vector<NodeId> m_aimed; ///< The cameras that have a target.
    std::vector<Mat4> m_matrices{Mat4(1)};
    std::vector<bool> m_shown{true}, m_locked{false}, m_veiled;
};

/// The matrix with which a mesh is drawn in a view.
Mat4 billboardMatrix(const Mat4& world, Billboard billboard, const Mat3& viewOrientation);

/// A box around the visible meshes at and below `roots`; not tight for rotated ones.
Box meshBounds(const Scene& scene, const Poses& poses, std::span<const NodeId> roots);

/// meshBounds(), or if that is empty, the box around the nodes' origins.
Box framingBounds(const Scene& scene, const Poses& poses, std::span<const NodeId> roots);

/// The box around the vertices of the visible meshes at and below `root`, in the frame that `worldToFrame` leads to.
/// With no such mesh, it is the root's origin.
Box tightBounds(const Scene& scene, const Poses& poses, NodeId root, const Mat4& worldToFrame = Mat4(1));
Box tightBounds(const Scene& scene, const Poses& poses, std::span<const NodeId> roots,
                const Mat4& worldToFrame = Mat4(1));

} // namespace diorama
