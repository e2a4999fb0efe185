#pragma once

#include "core/document/Transaction.h"
#include "core/geometry/SeededRandom.h"

namespace diorama {

/// How far things may stray at random from where and how they stand. Each amount applies either way.
struct Jitter {
    Vec3 offset{0};  ///< Along each axis of the world, in metres.
    double turn = 0; ///< About the vertical, in degrees. 180 allows any heading.
    double tilt = 0; ///< Away from the vertical, in degrees.
    double size = 0; ///< In per cent, below 100.
    int seed = 1;

    bool isNone() const { return offset == Vec3(0) && turn == 0 && tilt == 0 && size == 0; }
};

/// One outcome of a Jitter.
struct Variation {
    Vec3 offset{0};
    Mat3 rotation{1};
    double scale = 1;

    /// It takes the same numbers from `random` whatever the amounts are, so changing one leaves the others' outcomes.
    static Variation draw(const Jitter& jitter, SeededRandom& random);

    /// A world matrix after it is moved, and turned and scaled about its own origin.
    Mat4 appliedTo(const Mat4& world) const;
};

/// Moves, turns and scales each node at random, about its own origin. The outcome does not depend on the order of
/// `ids`. A node whose ancestor is also listed moves only with that ancestor.
void randomiseNodes(Transaction& edit, std::span<const NodeId> ids, const Jitter& jitter);

} // namespace diorama
