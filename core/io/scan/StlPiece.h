#pragma once

#include "core/geometry/PositionWelder.h"

namespace diorama {

/// The corners of a piece of the file. STL repeats a position for every facet that uses it. Most of the repeats are
/// found within the pieces, on all cores, which leaves little for the table of the whole solid.
struct StlPiece {
    PositionWelder welder;
    std::vector<uint32_t> corners; ///< The numbers that `welder` gave.

    void clear() {
        welder.clear();
        corners.clear();
    }
};

} // namespace diorama
