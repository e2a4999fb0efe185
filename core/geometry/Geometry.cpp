#include "core/geometry/Geometry.h"

#include "core/geometry/DetailLevels.h"
#include "core/geometry/TriangleTree.h"

#include <QHashFunctions>

namespace diorama {

size_t MeshData::count(Primitive primitive) const {
    size_t total = 0;
    for (const MeshPart& part : parts)
        if (part.primitive == primitive)
            total += part.count / size_t(primitive);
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
    m_hasVertexAlpha = std::ranges::any_of(m_data.colors, [](const glm::vec4& color) { return color.a < 1; }) &&
                       std::ranges::any_of(m_data.colors, [](const glm::vec4& color) { return color.a > 0; });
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
    return m_hasLevels ? std::span<const DetailLevel>(m_levels) : std::span<const DetailLevel>();
}

void Geometry::buildDetailLevels(const Progress& progress) const {
    const std::lock_guard lock(m_levelsMutex);
    if (!m_hasLevels)
        m_levels = detailLevelsOf(*this, progress);
    m_hasLevels = true;
}

// In a closed surface each edge runs once each way. Summing a hash of the edges, negated for one way, checks that.
bool Geometry::isClosed() const {
    std::call_once(m_closureChecked, [this] {
        const auto hashOf = [this](uint32_t index) {
            const glm::vec3 position = m_data.positions[m_data.indices[index]] + 0.F;
            return qHashBits(&position, sizeof position);
        };
        size_t balance = 0;
        for (const MeshPart& part : m_data.parts) {
            for (uint32_t i = 0; part.primitive == Primitive::Triangles && i < part.count; ++i) {
                const size_t from = hashOf(part.first + i), to = hashOf(part.first + (i % 3 == 2 ? i - 2 : i + 1));
                balance += from * (to ^ to >> 29) - to * (from ^ from >> 29);
            }
        }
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
