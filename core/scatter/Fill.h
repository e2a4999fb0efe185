#pragma once

#include "core/scatter/ScatterSettings.h"

namespace diorama {

/// The most placements that one Fill may add.
inline constexpr int maxFillCount = 250'000;

/// How many go on the ground if no count is asked for.
inline constexpr int usualGroundCount = 200;

/// What only Fill needs to know.
struct FillOptions {
    int count = 0;           ///< How many to place. Zero leaves it to the density.
    bool keepsClear = true;  ///< Leaves free the ground on which other objects stand.
    bool addsGround = false; ///< If it fills the bare ground, it also lays a green disc under the whole scene.
};

/// Scatters placements evenly over the shown meshes at and below `surfaces`, under a new group, and returns them. There
/// are fewer than were asked for if the spacing leaves no room, and with none there is no group either.
///
/// With no `surfaces`, it covers the ground around the scene's objects, as far out as the count needs at the density.
/// Throws Error if there would be more than maxFillCount.
std::vector<NodeId> fillSurfaces(Transaction& edit, std::span<const NodeId> surfaces, const ScatterSettings& settings,
                                 const FillOptions& options);

} // namespace diorama
