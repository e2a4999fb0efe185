#pragma once

#include "core/scatter/SpacingGrid.h"
#include "core/scatter/Survey.h"

namespace diorama {

/// A point of a surface and the unit normal there, in the world.
struct SurfaceSpot {
    Vec3 point{0};
    Vec3 normal{0, 1, 0};
};

/// Turns the spots that the brush or Fill offers into placements: it keeps the spacing, and chooses each one's prefab,
/// turn, tilt and size. It keeps no reference to its arguments.
class Sowing {
public:
    Sowing(const Scene& scene, const ScatterSettings& settings, const Survey& survey);

    bool hasRoomAt(const Vec3& point) const { return m_taken.hasRoomAt(point); }

    /// Takes a spot for a placement, whose looks come from `random`. Some prefab must have a weight above zero.
    void take(const SurfaceSpot& spot, SeededRandom random);

    /// How many spots have been taken since the last place().
    size_t waitingCount() const { return m_waiting.size(); }

    /// Adds the placements that are waiting as the last children of `group`, and returns them.
    std::vector<NodeId> place(Transaction& edit, NodeId group);

private:
    struct Kind {
        PrefabId prefab;
        Vec3 foot;
        double weightSoFar; ///< Its own weight and those of the kinds before it.
    };

    bool m_followsNormal;
    Jitter m_jitter;
    std::vector<Kind> m_kinds;
    SpacingGrid m_taken;
    std::vector<std::pair<PrefabId, Mat4>> m_waiting; ///< Each with its world matrix.
};

} // namespace diorama
