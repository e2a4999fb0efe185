#pragma once

#include "core/geometry/PositionWelder.h"
#include "core/io/scan/ScanFile.h"

#include <span>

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

/// Adds the corners of a piece from `begin` up to `end` to a mesh, whose positions `whole` numbers.
inline void addStlCorners(ScanMesh& mesh, PositionWelder& whole, const StlPiece& piece, size_t begin, size_t end,
                          std::vector<uint32_t>& numbers) {
    constexpr uint32_t unknown = ~uint32_t(0);
    numbers.resize(piece.welder.positions().size(), unknown);
    for (const uint32_t corner : std::span(piece.corners).subspan(begin, end - begin)) {
        if (numbers[corner] == unknown)
            numbers[corner] = whole.numberOf(piece.welder.positions()[corner]);
        mesh.corners.push_back(numbers[corner]);
    }
}

} // namespace diorama
