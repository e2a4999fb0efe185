#pragma once

#include "core/geometry/Math.h"

#include <bit>
#include <span>
#include <vector>

namespace diorama {

/// Numbers distinct positions in the order in which it first sees them. It is a hash table with open addressing, so
/// each call takes constant time.
class PositionWelder {
public:
    /// The number of a position, which is added if it is new. Only exactly equal positions share a number.
    [[gnu::always_inline]] uint32_t numberOf(const Vec3& given) {
        // Adding zero turns -0 into 0, which has other bytes.
        const Vec3 position(given.x + 0.0, given.y + 0.0, given.z + 0.0);
        if (m_positions.size() * 2 >= m_slots.size())
            reserve(m_positions.size() * 2);
        const uint64_t hash = hashOf(position);
        const size_t mask = m_slots.size() - 1;
        for (size_t index = hash >> 32 & mask;; index = (index + 1) & mask) {
            Slot& slot = m_slots[index];
            if (slot.number == unused) {
                slot = {uint32_t(m_positions.size()), uint32_t(hash)};
                m_positions.push_back(position);
                return slot.number;
            }
            if (slot.check == uint32_t(hash) && hasSameBytes(m_positions[slot.number], position))
                return slot.number;
        }
    }

    /// numberOf() for each of many positions. In a large table this is several times as quick.
    std::vector<uint32_t> numbersOf(std::span<const Vec3> positions);

    /// Makes room for that many positions in all.
    void reserve(size_t count);
    /// Forgets the positions, and keeps the memory.
    void clear();

    const std::vector<Vec3>& positions() const { return m_positions; }
    /// Hands over the positions, and frees the table.
    std::vector<Vec3> takePositions();

private:
    static constexpr uint32_t unused = ~uint32_t(0);

    struct Slot {
        uint32_t number = unused;
        uint32_t check = 0; ///< More bits of the hash, which spare most comparisons of positions.
    };

    static uint64_t hashOf(const Vec3& position) {
        // A double that came from a float has zeros in its low bits, so its high ones are folded down first.
        const auto folded = [](double coordinate) {
            const auto bits = std::bit_cast<uint64_t>(coordinate);
            return bits ^ bits >> 32;
        };
        // The factors are large odd numbers with well-mixed bits.
        return folded(position.x) * 0x9E3779B97F4A7C15 + folded(position.y) * 0xC2B2AE3D27D4EB4F +
               folded(position.z) * 0x165667B19E3779F9;
    }

    /// Unlike ==, this finds a NaN equal to itself. Many of those would otherwise make one long chain.
    static bool hasSameBytes(const Vec3& first, const Vec3& second) {
        const auto bits = [](double coordinate) { return std::bit_cast<uint64_t>(coordinate); };
        return bits(first.x) == bits(second.x) && bits(first.y) == bits(second.y) && bits(first.z) == bits(second.z);
    }

    std::vector<Vec3> m_positions;
    std::vector<Slot> m_slots; ///< Its size is a power of two, and it is at most half full.
};

} // namespace diorama
