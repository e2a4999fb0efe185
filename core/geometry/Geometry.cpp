#include "core/geometry/Geometry.h"

#include "core/geometry/TriangleTree.h"

namespace diorama {

size_t MeshData::count(Primitive primitive) const {
    size_t total = 0;
    for (const MeshPart& part : parts)
        if (part.primitive == primitive)
            total += part.count / size_t(primitive);
    return total;
}

Geometry::Geometry(MeshData data) : m_data(std::move(data)) {
    for (uint32_t vertex = 0; vertex < m_data.positions.size(); ++vertex)
        m_bounds.add(m_data.position(vertex));
    for (const MeshPart& part : m_data.parts)
        m_slotCount = std::max(m_slotCount, part.slot + 1);
}

Geometry::~Geometry() = default;

const TriangleTree& Geometry::triangleTree() const {
    std::call_once(m_treeBuilt, [this] { m_tree = std::make_unique<TriangleTree>(m_data); });
    return *m_tree;
}

} // namespace diorama
