#include "core/geometry/PositionWelder.h"

#include "core/platform/Parallel.h"

#include <algorithm>
#include <utility>

namespace diorama {

std::vector<uint32_t> PositionWelder::numbersOf(std::span<const Vec3> positions) {
    // Nearly every slot is a cache miss, so each is asked for well before it is needed.
    constexpr size_t lead = 16;
    std::vector<uint32_t> numbers(positions.size());
    for (size_t index = 0; index < positions.size(); ++index) {
        numbers[index] = numberOf(positions[index]);
        if (index + lead < positions.size())
            __builtin_prefetch(&m_slots[hashOf(positions[index + lead]) >> 32 & (m_slots.size() - 1)]);
    }
    return numbers;
}

void PositionWelder::reserve(size_t count) {
    constexpr size_t minSlots = 64;
    const size_t slotCount = std::bit_ceil(std::max(count * 2, minSlots));
    if (slotCount <= m_slots.size())
        return;
    reserveLarge(m_positions, slotCount / 2);
    m_slots = {};
    reserveLarge(m_slots, slotCount);
    m_slots.resize(slotCount);
    for (uint32_t number = 0; number < m_positions.size(); ++number) {
        const uint64_t hash = hashOf(m_positions[number]);
        size_t index = hash >> 32 & (slotCount - 1);
        while (m_slots[index].number != unused)
            index = (index + 1) & (slotCount - 1);
        m_slots[index] = {number, uint32_t(hash)};
    }
}

void PositionWelder::clear() {
    m_positions.clear();
    std::ranges::fill(m_slots, Slot());
}

std::vector<Vec3> PositionWelder::takePositions() {
    m_slots = std::vector<Slot>();
    return std::exchange(m_positions, {});
}

} // namespace diorama
