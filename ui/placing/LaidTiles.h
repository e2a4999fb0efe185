#pragma once

#include "core/document/Document.h"
#include "core/scene/Prefab.h"
#include "ui/placing/Footprint.h"

#include <compare>
#include <map>

namespace diorama {

/// One cell of a TileGrid, counted along X and Z.
struct Cell {
    int64_t column = 0;
    int64_t row = 0;

    auto operator<=>(const Cell&) const = default;
};

/// A level grid of equal cells.
struct TileGrid {
    Vec2 size{1};     ///< Of each cell, along X and Z.
    Vec2 anchor{0};   ///< The middle of the cell (0, 0).
    double level = 0; ///< The height at which the origins of its tiles stand.

    Cell cellAt(const Vec3& point) const;
    Vec3 middleOf(Cell cell) const;
};

/// The cells that a straight line crosses on its way to `to`, without `from`. Each shares a side with the one before.
std::vector<Cell> cellsToward(Cell from, Cell to);
/// The cells of the rectangle that has these two in opposite corners.
std::vector<Cell> cellsBetween(Cell first, Cell last);

/// An upright placement that is in the scene already.
struct LaidTile {
    NodeId node;
    PrefabId prefab;
    Vec3 middle{0}; ///< Of its footprint, at the height of its origin.
    Vec2 size{1};
    Vec3 facing{0};      ///< Its Z axis in the world.
    double top = 0;      ///< The height of its highest point.
    bool isTile = false; ///< As Footprint::isTile, and it is square to the world's axes.

    /// Whether tiles with that footprint can meet this one all along its edges.
    bool matches(const Footprint& footprint) const;
};

/// The upright placements of a scene at one moment, for aligning new tiles with them and finding the cells that are
/// taken. It leaves out those inside other placements, and while a placement is open, all that are outside that.
class LaidTiles {
public:
    /// Keeps the measurements of prefabs from one LaidTiles to the next, since making them reads every vertex.
    using Bases = std::map<PrefabPartsPtr, ModelBase>;

    LaidTiles(const Document& document, Bases& bases);

    /// The one that a node is, or lies below. It may be null.
    const LaidTile* around(const Scene& scene, NodeId id) const;
    /// The nearest one that matches a footprint, if any lies within a few cells of a point and about as high.
    const LaidTile* neighbourOf(const Vec3& point, const Footprint& footprint) const;
    /// Those that stand in the middle of a cell of the grid.
    std::multimap<Cell, LaidTile> inCellsOf(const TileGrid& grid) const;

private:
    std::vector<LaidTile> m_tiles;
};

} // namespace diorama
