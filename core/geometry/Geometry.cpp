#include "core/geometry/Geometry.h"

#include "core/geometry/DetailLevels.h"
#include "core/geometry/MeshAccess.h"
#include "core/geometry/TriangleTree.h"

#include <QHashFunctions>

namespace diorama {

size_t MeshData::count(Primitive primitive) const {
    size_t total = 0;
    for (const MeshPart& part : parts)
        if (part.primitive == primitive)
            total += part.count / cornerCount(primitive);
    return total;
}

Geometry::Geometry(MeshData data) : m_data(std::move(data)) {
    glm::vec3 low(infinity), high(-infinity);
    for (const glm::vec3& position : m_data.positions) {
        low = glm::min(low, position);
        high = glm::max(high, position);
    }
    m_bounds = {m_data.origin + Vec3(low), m_data.origin + Vec3(high)};
    for (const MeshPart& part : m_data.parts)
        m_slotCount = std::max(m_slotCount, part.slot + 1);
    const auto isTranslucent = [](const glm::vec4& color) { return color.a < 1; };
    const auto isVisible = [](const glm::vec4& color) { return color.a > 0; };
    m_hasVertexAlpha =
        std::ranges::any_of(m_data.colors, isTranslucent) && std::ranges::any_of(m_data.colors, isVisible);
}

Geometry::~Geometry() = default;

const TriangleTree& Geometry::triangleTree() const {
    std::call_once(m_treeBuilt, [this] {
        m_tree = std::make_unique<TriangleTree>(m_data);
        m_hasTree = true;
    });
    return *m_tree;
}

std::span<const DetailLevel> Geometry::detailLevels() const {
    if (!m_hasLevels)
        return {};
    return m_levels;
}

void Geometry::buildDetailLevels(const Progress& progress) const {
    const std::lock_guard lock(m_levelsMutex);
    if (!m_hasLevels)
        m_levels = detailLevelsOf(*this, progress);
    m_hasLevels = true;
}

// In a closed surface each edge is run along once in each direction. The edges get a hash that changes its sign with
// the direction, so the hashes of a closed surface add up to zero. This needs no memory, unlike a table of edges.
bool Geometry::isClosed() const {
    std::call_once(m_closureChecked, [this] {
        const auto hashOfVertex = [this](uint32_t vertex) {
            // Adding zero turns -0 into 0, which has other bytes.
            const glm::vec3 position = m_data.positions[vertex] + 0.F;
            return qHashBits(&position, sizeof position);
        };
        const auto scrambled = [](size_t hash) { return hash ^ (hash >> 29); };
        const auto hashOfEdge = [&](size_t from, size_t to) { return from * scrambled(to) - to * scrambled(from); };
        size_t balance = 0;
        forEachMeshTriangle(m_data, [&](uint32_t first, uint32_t second, uint32_t third) {
            const size_t a = hashOfVertex(first), b = hashOfVertex(second), c = hashOfVertex(third);
            balance += hashOfEdge(a, b) + hashOfEdge(b, c) + hashOfEdge(c, a);
        });
        m_isClosed = balance == 0 && m_data.count(Primitive::Triangles) > 0;
    });
    return m_isClosed;
}

Box Geometry::boundsUnder(const Mat4& matrix) const {
    const Mat3 linear(matrix), rows = glm::transpose(linear);
    const auto followsOneAxis = [&](int row) {
        const Vec3 shares = glm::abs(rows[row]);
        return shares.x + shares.y + shares.z <= largest(shares) * (1 + 1e-12);
    };
    if (m_bounds.isEmpty() || (followsOneAxis(0) && followsOneAxis(1) && followsOneAxis(2)))
        return m_bounds.transformed(matrix);
    Box box;
    for (const uint32_t index : m_data.indices)
        box.add(linear * Vec3(m_data.positions[index]));
    const Vec3 origin = transformPoint(matrix, m_data.origin);
    return {box.min + origin, box.max + origin};
}

} // namespace diorama
