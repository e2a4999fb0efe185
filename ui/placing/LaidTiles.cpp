#include "ui/placing/LaidTiles.h"

#include "core/scene/PrefabParts.h"

#include <algorithm>

namespace diorama {

Cell TileGrid::cellAt(const Vec3& point) const {
    constexpr double farthestCell = 1e15;
    const Vec2 index = glm::clamp(glm::round((onGround(point) - anchor) / size), -farthestCell, farthestCell);
    return {int64_t(index.x), int64_t(index.y)};
}

Vec3 TileGrid::middleOf(Cell cell) const {
    const Vec2 middle = anchor + Vec2(double(cell.column), double(cell.row)) * size;
    return withoutNoise({middle.x, level, middle.y});
}

std::vector<Cell> cellsToward(Cell from, Cell to) {
    const int64_t columns = std::abs(to.column - from.column), rows = std::abs(to.row - from.row);
    std::vector<Cell> cells;
    Cell cell = from;
    while (cell != to) {
        // The step is across whichever border the line between the two middles meets first.
        const int64_t columnsDone = std::abs(cell.column - from.column), rowsDone = std::abs(cell.row - from.row);
        if ((2 * columnsDone + 1) * rows < (2 * rowsDone + 1) * columns)
            cell.column += to.column > from.column ? 1 : -1;
        else
            cell.row += to.row > from.row ? 1 : -1;
        cells.push_back(cell);
    }
    return cells;
}

std::vector<Cell> cellsBetween(Cell first, Cell last) {
    std::vector<Cell> cells;
    for (int64_t row = std::min(first.row, last.row); row <= std::max(first.row, last.row); ++row)
        for (int64_t column = std::min(first.column, last.column); column <= std::max(first.column, last.column);
             ++column)
            cells.push_back({column, row});
    return cells;
}

bool LaidTile::matches(const Footprint& footprint) const {
    if (!isTile || !footprint.isTile)
        return false;
    constexpr double greatestRatio = 4;
    const double own = std::min(size.x, size.y), other = std::min(footprint.size.x, footprint.size.y);
    const double ratio = std::max(own, other) / std::min(own, other);
    return std::round(ratio) <= greatestRatio && std::abs(ratio - std::round(ratio)) < 0.01;
}

LaidTiles::LaidTiles(const Document& document, Bases& bases) {
    const Scene& scene = document.scene();
    const Poses& poses = document.poses();
    std::vector<NodeId> waiting = scene.children(document.openedPlacement());
    while (!waiting.empty()) {
        const NodeId id = waiting.back();
        waiting.pop_back();
        const Node& node = scene.nodes[id];
        if (!node.prefab) {
            waiting.insert(waiting.end(), node.children.begin(), node.children.end());
            continue;
        }
        const Mat4& matrix = poses.matrix(id);
        if (!poses.isShown(id) || unitOr(Vec3(matrix[1]), Vec3(0)).y < 0.9999)
            continue;
        const PrefabPartsPtr& parts = scene.prefabs[node.prefab].parts;
        const ModelBase& base = bases.try_emplace(parts, parts->tree, scene).first->second;
        const Vec3 facing = unitOr(Vec3(matrix[2]), Vec3(0, 0, 1));
        const double scale = glm::length(Vec3(matrix[0]));
        const Footprint footprint = base.footprint(scale).turned(glm::degrees(std::atan2(facing.x, facing.z)));
        const bool isSquare =
            largest(glm::abs(facing)) > 0.9999 && std::abs(glm::length(Vec3(matrix[2])) - scale) < scale * 1e-3;
        m_tiles.push_back({.node = id,
                           .prefab = node.prefab,
                           .middle = poses.position(id) + Vec3(footprint.middle.x, 0, footprint.middle.y),
                           .size = footprint.size,
                           .facing = facing,
                           .top = base.bounds().transformed(matrix).max.y,
                           .isTile = footprint.isTile && isSquare});
    }
}

const LaidTile* LaidTiles::around(const Scene& scene, NodeId id) const {
    for (; scene.nodes.contains(id); id = scene.nodes[id].parent) {
        if (!scene.nodes[id].prefab)
            continue;
        if (const auto found = std::ranges::find(m_tiles, id, &LaidTile::node); found != m_tiles.end())
            return &*found;
    }
    return nullptr;
}

const LaidTile* LaidTiles::neighbourOf(const Vec3& point, const Footprint& footprint) const {
    constexpr double reachInCells = 3;
    const double side = std::max(footprint.size.x, footprint.size.y);
    const LaidTile* nearest = nullptr;
    double least = reachInCells * side;
    for (const LaidTile& tile : m_tiles) {
        const double gap = glm::length(glm::max(glm::abs(onGround(point - tile.middle)) - tile.size / 2.0, 0.0));
        const bool isAsHigh = point.y > tile.middle.y - side / 4 && point.y < tile.top + side / 4;
        if (gap < least && isAsHigh && tile.matches(footprint)) {
            nearest = &tile;
            least = gap;
        }
    }
    return nearest;
}

std::multimap<Cell, LaidTile> LaidTiles::inCellsOf(const TileGrid& grid) const {
    const Vec3 slack = Vec3(grid.size.x, std::min(grid.size.x, grid.size.y) / 25, grid.size.y) / 4.0;
    std::multimap<Cell, LaidTile> taken;
    for (const LaidTile& tile : m_tiles) {
        const Cell cell = grid.cellAt(tile.middle);
        if (glm::all(glm::lessThanEqual(glm::abs(tile.middle - grid.middleOf(cell)), slack)))
            taken.emplace(cell, tile);
    }
    return taken;
}

} // namespace diorama
