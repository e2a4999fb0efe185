#include "render/draw/DrawList.h"

#include <map>

namespace diorama {

std::vector<Batch> batchNodes(const Scene& scene, std::span<const NodeId> ids) {
    const auto isBefore = [](const MeshInstance* a, const MeshInstance* b) { return *a < *b; };
    std::map<const MeshInstance*, size_t, decltype(isBefore)> positions(isBefore);
    std::vector<Batch> batches;
    for (const NodeId id : ids) {
        const Node& node = scene.nodes[id];
        if (!scene.geometry(node))
            continue;
        // Copies usually follow each other, and then need no look-up.
        if (!batches.empty() && batches.back().instance == *node.instance()) {
            batches.back().nodes.push_back(id);
            continue;
        }
        const auto [position, isNew] = positions.try_emplace(node.instance(), batches.size());
        if (isNew)
            batches.push_back({*node.instance(), {}});
        batches[position->second].nodes.push_back(id);
    }
    return batches;
}

void DrawList::refresh(const Scene& scene, const Poses& poses) {
    if (!m_isStale)
        return;
    m_isStale = false;
    std::vector<NodeId> shown;
    m_lights.clear();
    m_clipPlanes.clear();
    m_hasLights = false;
    scene.walk([&](NodeId id, const Node& node) {
        m_hasLights |= node.light() != nullptr;
        if (!poses.isShown(id))
            return;
        if (node.light())
            m_lights.push_back(id);
        else if (node.clipPlane())
            m_clipPlanes.push_back(id);
        else
            shown.push_back(id);
    });
    m_batches = batchNodes(scene, shown);
}

} // namespace diorama
