#pragma once

#include "core/edit/Jitter.h"

namespace diorama {

/// A prefab to scatter, and how often it is chosen compared with the others.
struct WeightedPrefab {
    PrefabId prefab;
    double weight = 1;

    bool operator==(const WeightedPrefab&) const = default;
};

/// What the brush and Fill share.
struct ScatterSettings {
    std::vector<WeightedPrefab> prefabs = {};
    double density = 1;         ///< Placements on each square metre, as far as the spacing allows.
    double spacing = 0;         ///< The least distance between the spots on which two stand, in metres.
    double slope = 40;          ///< The steepest surface that takes any, in degrees. 90 is a wall, and 180 a ceiling.
    bool followsNormal = false; ///< They stand at right angles to the surface, instead of upright.
    Jitter jitter = {.turn = 180, .tilt = 3, .size = 25}; ///< Its offset is not used.
    double sink = 0; ///< How deep each stands in the surface, as a percentage of its height.

    bool lists(PrefabId prefab) const;
    /// Whether some prefab has a weight above zero.
    bool hasAnyToPlace() const;
    /// Whether a surface with this unit normal is within the slope limit.
    bool allowsSlope(const Vec3& normal) const;
    /// The numbers from which to place them. They depend on the prefabs as well as the seed, so that a second kind of
    /// thing does not ask for the very spots that the first has taken.
    SeededRandom randomIn(const Scene& scene) const;
};

/// The room that a prefab takes, in its own space.
struct PrefabExtent {
    /// The point that is put on the surface: the prefab's origin if that is near its base, or else on the base.
    Vec3 foot{0};
    double width = 1; ///< The longer of its level sides.
    double height = 1;

    /// A prefab with no meshes counts as a metre wide and high.
    static PrefabExtent of(const Scene& scene, PrefabId prefab);
};

/// A spacing at which these prefabs just brush against each other, as the crowns of trees do.
double naturalSpacing(const Scene& scene, std::span<const WeightedPrefab> prefabs);

/// The density times the square of the spacing, for a scatter that looks full but still irregular. Random placing jams
/// at about 0.7.
inline constexpr double naturalCrowding = 0.4;

} // namespace diorama
