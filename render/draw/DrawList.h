#pragma once

#include "core/scene/ChangeSet.h"
#include "core/scene/Poses.h"

namespace diorama {

/// Nodes that show one mesh in the same way, and so can be drawn as instances.
struct Batch {
    MeshInstance instance;
    std::vector<NodeId> nodes;
};

/// Sorts nodes into batches, in order of first appearance. Nodes with no mesh are passed over.
std::vector<Batch> batchNodes(const Scene& scene, std::span<const NodeId> ids);

/// The visible meshes, lights and clip planes of a scene. It is rebuilt only when they could have changed, not when
/// they move.
class DrawList {
public:
    /// Notes a change to the scene.
    void update(const ChangeSet& changes) { m_isStale |= changes.tree || changes.references; }
    /// Rebuilds the lists, if a change has made that necessary.
    void refresh(const Scene& scene, const Poses& poses);

    const std::vector<Batch>& batches() const { return m_batches; }
    const std::vector<NodeId>& lights() const { return m_lights; }
    const std::vector<NodeId>& clipPlanes() const { return m_clipPlanes; }
    /// Whether the scene has any light, even a hidden one.
    bool hasLights() const { return m_hasLights; }

private:
    std::vector<Batch> m_batches;
    std::vector<NodeId> m_lights, m_clipPlanes;
    bool m_hasLights = false;
    bool m_isStale = true;
};

} // namespace diorama
