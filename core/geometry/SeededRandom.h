#pragma once

#include <cstdint>

namespace diorama {

/// Random numbers that are the same for the same seed on every platform, which those of the standard library's
/// distributions are not. It is SplitMix64 (Steele, Lea and Flood, 2014).
class SeededRandom {
public:
    explicit SeededRandom(uint64_t seed) : m_state(seed) {}

    uint64_t bits() {
        m_state += 0x9E3779B97F4A7C15;
        uint64_t mixed = m_state;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    /// A number from 0 up to, but not including, 1.
    double fraction() { return double(bits() >> 11) * 0x1p-53; }

    /// A number between -`reach` and `reach`.
    double within(double reach) { return (2 * fraction() - 1) * reach; }

    /// An unrelated sequence for each `label`. This one does not advance.
    SeededRandom branch(uint64_t label) const {
        SeededRandom labelled(SeededRandom(m_state).bits() ^ label);
        return SeededRandom(labelled.bits());
    }

private:
    uint64_t m_state;
};

} // namespace diorama
