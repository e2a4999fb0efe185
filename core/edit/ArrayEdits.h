#pragma once

#include "core/edit/Jitter.h"

namespace diorama {

/// Where arrayNodes() puts its copies.
struct ArrayLayout {
    enum class Kind : uint8_t { Linear, Grid, Radial };

    Kind kind = Kind::Linear;
    glm::ivec3 counts{3, 1, 3}; ///< How many there are, counting the original. Only a grid uses Y and Z.
    Vec3 step{1, 0, 0};   ///< The offset from each to the next, in metres; in a grid, the spacing along each axis.
    Vec3 center{0};       ///< The centre of a radial array.
    int axis = 1;         ///< The axis of a radial array.
    double degrees = 360; ///< The angle from the first to the last. 360 spreads them evenly round a circle.
    Jitter jitter = {};   ///< How each copy strays from its place. The original stays as it is.
};

/// The most nodes that one array may add.
inline constexpr size_t maxArrayNodes = 200'000;

/// Adds copies that share their meshes and materials, and selects them with the originals. Throws Error if too many.
void arrayNodes(Transaction& edit, std::span<const NodeId> ids, const ArrayLayout& layout);

} // namespace diorama
