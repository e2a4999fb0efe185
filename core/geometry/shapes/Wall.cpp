#include "core/geometry/shapes/Wall.h"

#include "core/geometry/Transform.h"
#include "core/geometry/shapes/Openings.h"
#include "core/geometry/shapes/SurfaceBuilder.h"

#include <array>

namespace diorama {
namespace {

/// The face of a wall, cut into cells along every edge of every opening. Each cell is then all wall or all hole, and
/// neighbours share whole edges, so the mesh has no cracks.
class WallCells {
public:
    explicit WallCells(const Shape& shape) : m_low(-shape.size.x / 2, 0), m_high(shape.size.x / 2, shape.size.y) {
        std::vector<std::pair<Vec2, Vec2>> holes;
        for (const Opening& opening : readOpenings(shape.openings)) {
            const Vec2 low = onWall({opening.left(), opening.sill});
            const Vec2 high = onWall({opening.right(), opening.top()});
            if (low.x < high.x && low.y < high.y)
                holes.emplace_back(low, high);
        }
        for (int axis = 0; axis < 2; ++axis) {
            std::vector<double>& cuts = m_cuts[axis];
            cuts = {onWall(m_low)[axis], onWall(m_high)[axis]};
            for (const auto& [low, high] : holes)
                cuts.insert(cuts.end(), {low[axis], high[axis]});
            std::ranges::sort(cuts);
            cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
        }

        m_isSolid.assign(size_t(columns()) * size_t(rows()), true);
        for (const auto& [low, high] : holes)
            for (int row = cutAt(1, low.y); m_cuts[1][row] < high.y; ++row)
                for (int column = cutAt(0, low.x); m_cuts[0][column] < high.x; ++column)
                    m_isSolid[row * columns() + column] = false;
    }

    int columns() const { return int(m_cuts[0].size()) - 1; }
    int rows() const { return int(m_cuts[1].size()) - 1; }
    /// The lower left corner of a cell.
    Vec2 corner(int column, int row) const { return {m_cuts[0][column], m_cuts[1][row]}; }
    /// False for a hole, and for any cell beyond the wall.
    bool isSolid(int column, int row) const {
        return column >= 0 && column < columns() && row >= 0 && row < rows() && m_isSolid[row * columns() + column];
    }

private:
    /// The nearest point of the wall, rounded as a vertex will be, so that no cell is too thin to have an area.
    Vec2 onWall(const Vec2& point) const {
        const Vec2 inside = glm::clamp(point, m_low, m_high);
        return {float(withoutNoise(inside.x)), float(withoutNoise(inside.y))};
    }

    int cutAt(int axis, double value) const {
        return int(std::ranges::lower_bound(m_cuts[axis], value) - m_cuts[axis].begin());
    }

    Vec2 m_low;
    Vec2 m_high;
    std::array<std::vector<double>, 2> m_cuts; ///< Along X and along Y, in rising order.
    std::vector<bool> m_isSolid;
};

/// Adds the front and back of a cell, and a side wherever its neighbour is not solid.
void addWallCell(SurfaceBuilder& builder, const WallCells& cells, int column, int row, double thickness) {
    const double front = thickness / 2;
    const double back = -front;
    const std::array outline{cells.corner(column, row), cells.corner(column + 1, row),
                             cells.corner(column + 1, row + 1), cells.corner(column, row + 1)};
    builder.addTiledFace({{outline[0], front}, {outline[1], front}, {outline[2], front}, {outline[3], front}},
                         {0, 0, 1});
    builder.addTiledFace({{outline[3], back}, {outline[2], back}, {outline[1], back}, {outline[0], back}}, {0, 0, -1});

    const std::array<glm::ivec2, 4> outward{{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}};
    for (size_t side = 0; side < outline.size(); ++side) {
        if (cells.isSolid(column + outward[side].x, row + outward[side].y))
            continue;
        const Vec2& from = outline[side];
        const Vec2& to = outline[(side + 1) % outline.size()];
        builder.addTiledFace({{from, front}, {from, back}, {to, back}, {to, front}}, Vec3(outward[side], 0));
    }
}

} // namespace

MeshData buildWall(const Shape& shape) {
    const WallCells cells(shape);
    SurfaceBuilder builder;
    for (int row = 0; row < cells.rows(); ++row)
        for (int column = 0; column < cells.columns(); ++column)
            if (cells.isSolid(column, row))
                addWallCell(builder, cells, column, row, shape.size.z);
    return builder.finish();
}

} // namespace diorama
