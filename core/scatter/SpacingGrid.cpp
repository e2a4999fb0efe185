#include "core/scatter/SpacingGrid.h"

namespace diorama {

namespace {

/// Two cells may share a key, which costs only a few needless comparisons.
uint64_t keyOfCell(int64_t x, int64_t y, int64_t z) {
    return uint64_t(x) + uint64_t(z) * 0x9E3779B1 + uint64_t(y) * 0xC2B2AE3D27D4EB4F;
}

} // namespace

SpacingGrid::SpacingGrid(double spacing) : m_spacing(std::max(spacing, 1e-5)) {}

// A cell is twice the spacing wide, so what is near a point lies in two cells along each axis. The cells are shifted so
// that the ground runs through their middles, where one layer is enough.
SpacingGrid::Cell SpacingGrid::cellOf(const Vec3& point) const {
    constexpr double farthest = 1e18;
    return {glm::clamp(glm::floor(point / (2.01 * m_spacing) + 0.5), -farthest, farthest)};
}

void SpacingGrid::add(const Vec3& point) {
    if (!isFinite(point))
        return;
    const Cell cell = cellOf(point);
    uint32_t& latest = m_latest[keyOfCell(cell.x, cell.y, cell.z)];
    m_points.push_back({point, latest});
    latest = uint32_t(m_points.size());
}

bool SpacingGrid::hasRoomAt(const Vec3& point) const {
    if (!isFinite(point))
        return false;
    const auto isClear = [&](uint64_t key) {
        const auto found = m_latest.find(key);
        for (uint32_t next = found == m_latest.end() ? 0 : found->second; next > 0; next = m_points[next - 1].earlier) {
            const Vec3 apart = m_points[next - 1].point - point;
            if (glm::dot(apart, apart) < m_spacing * m_spacing)
                return false;
        }
        return true;
    };
    const Cell low = cellOf(point - m_spacing);
    const Cell high = cellOf(point + m_spacing);
    for (int64_t y = low.y; y <= high.y; ++y)
        for (int64_t z = low.z; z <= high.z; ++z)
            for (int64_t x = low.x; x <= high.x; ++x)
                if (!isClear(keyOfCell(x, y, z)))
                    return false;
    return true;
}

} // namespace diorama
