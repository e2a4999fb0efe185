#pragma once

#include "ui/placing/Stance.h"

namespace diorama {

/// Lays a model in the cells of one grid, with regard to what those held when this was made.
class TileLayer {
public:
    TileLayer(const StanceFinder& finder, const TileGrid& grid);

    struct Counts {
        int laid = 0;
        int replaced = 0; ///< How many tiles made way for those.
    };
    /// Puts the model in each cell, turned by some degrees, and selects the new placements. A cell that has it already
    /// is left alone. A tile takes the place of any other tile of its size, unless that is locked.
    Counts lay(Transaction& edit, std::span<const Cell> cells, double turn) const;

private:
    const Placeable& m_placeable;
    TileGrid m_grid;
    std::multimap<Cell, LaidTile> m_taken;
};

} // namespace diorama
