#include "ui/placing/TileLayer.h"

#include "core/edit/TreeEdits.h"

namespace diorama {

TileLayer::TileLayer(const StanceFinder& finder, const TileGrid& grid)
    : m_placeable(finder.placeable), m_grid(grid), m_taken(finder.laid.inCellsOf(grid)) {}

TileLayer::Counts TileLayer::lay(Transaction& edit, std::span<const Cell> cells, double turn) const {
    const PrefabId prefab = m_placeable.prefabIn(edit.scene());
    const Footprint footprint = m_placeable.base.footprint(m_placeable.scale()).turned(turn);
    const Vec3 facing = rotationAbout({0, 1, 0}, turn)[2];
    std::vector<Transform> poses;
    std::vector<NodeId> replaced;
    for (const Cell& cell : cells) {
        bool isKept = false;
        std::vector<NodeId> inTheWay;
        const auto [first, end] = m_taken.equal_range(cell);
        for (auto entry = first; entry != end; ++entry) {
            const LaidTile& tile = entry->second;
            const bool isRival = tile.matches(footprint) && tile.size == footprint.size;
            const bool isSame = tile.prefab == prefab && (!isRival || glm::dot(tile.facing, facing) > 0.9999);
            if (isSame || (isRival && edit.poses().isLocked(tile.node)))
                isKept = true;
            else if (isRival)
                inTheWay.push_back(tile.node);
        }
        if (isKept)
            continue;
        replaced.insert(replaced.end(), inTheWay.begin(), inTheWay.end());
        poses.push_back(poseInCell(m_grid, cell, footprint, turn));
    }
    if (poses.empty())
        return {};
    const std::vector<NodeId> placed = m_placeable.place(edit, poses);
    if (!replaced.empty())
        deleteNodes(edit, replaced);
    edit.select(Selection(placed));
    return {int(placed.size()), int(replaced.size())};
}

} // namespace diorama
