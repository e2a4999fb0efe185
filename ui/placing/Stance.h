#pragma once

#include "ui/placing/LaidTiles.h"
#include "ui/placing/Placeable.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

/// What the cursor points at, for standing something there.
struct Aim {
    Viewport::Spot spot;
    NodeId mesh;                ///< Null for the ground.
    std::optional<Vec3> vertex; ///< The one near the cursor, if vertices are what snapping looks for.
    double pixelSize = 1;       ///< The metres that a pixel covers there.
};

/// It is empty if the pixel shows only sky. With `mayWait`, it also tries the meshes that are not yet ready for
/// picking.
std::optional<Aim> aimAt(const Viewport& viewport, QPointF pixel, bool mayWait);

/// Where a model would stand after a click, and the grid that a drag from there would fill.
struct Stance {
    Transform pose;
    std::optional<TileGrid> grid; ///< Empty on a wall or a ceiling.
    Cell cell;                    ///< The cell of that grid that the cursor is in.
    bool fillsCell = false;       ///< Whether `pose` is that of a tile in `cell`.
};

/// Works out stances for one model, from the snapping settings and the tiles that are in the scene.
struct StanceFinder {
    const Placeable& placeable;
    double turn = 0; ///< About the model's up axis, in degrees.
    const Tools& tools;
    const Scene& scene;
    const LaidTiles& laid;

    Stance at(const Aim& aim, Qt::KeyboardModifiers modifiers) const;
    /// The model's footprint, as it is turned and scaled.
    Footprint footprint() const { return placeable.base.footprint(placeable.scale()).turned(turn); }
};

/// The pose that puts the middle of a footprint, which is turned already, in the middle of a cell.
Transform poseInCell(const TileGrid& grid, Cell cell, const Footprint& footprint, double turn);

} // namespace diorama
