#include "ui/placing/Footprint.h"

#include "core/scene/Poses.h"

#include <algorithm>
#include <array>

namespace diorama {

namespace {

/// The share of a side by which a tile may miss a round size or a corner, as a bevel or a kerb makes it do.
constexpr double tileTolerance = 0.06;

double roundedSide(double side) {
    const double step = powerOfTenBelow(side) / 2;
    const double rounded = std::round(side / step) * step;
    return toDigits(std::abs(rounded - side) <= side * tileTolerance / 2 ? rounded : side, 4);
}

template <class Visitor>
void visitVertices(const Scene& tree, const Scene& assets, const Visitor& visit) {
    const Poses poses(tree);
    tree.walk([&](NodeId id, const Node& node) {
        const Geometry* geometry = assets.geometry(node);
        if (!geometry || !poses.isShown(id))
            return;
        const MeshData& mesh = geometry->data();
        for (uint32_t vertex = 0; vertex < mesh.positions.size(); ++vertex)
            visit(transformPoint(poses.matrix(id), mesh.position(vertex)));
    });
}

} // namespace

Footprint Footprint::turned(double degrees) const {
    const Vec2 turn = cosSin(std::round(degrees / 90) * 90);
    const auto rotate = [&](const Vec2& v) { return Vec2(turn.x * v.x + turn.y * v.y, turn.x * v.y - turn.y * v.x); };
    return {glm::abs(rotate(size)), rotate(middle), isTile};
}

ModelBase::ModelBase(const Scene& tree, const Scene& assets) {
    visitVertices(tree, assets, [&](const Vec3& point) { m_bounds.add(point); });
    if (m_bounds.isEmpty())
        return;
    const Vec2 whole = onGround(m_bounds.size());
    const double topOfBase = m_bounds.min.y + std::min(whole.x, whole.y) * tileTolerance;
    std::vector<Vec2> lowPoints;
    Box base;
    visitVertices(tree, assets, [&](const Vec3& point) {
        if (point.y > topOfBase)
            return;
        base.add(point);
        lowPoints.push_back(onGround(point));
    });

    // A roof or a branch may reach a little beyond the plate.
    constexpr double leastShareOfWhole = 0.85;
    const Vec2 size = onGround(base.size());
    if (glm::any(glm::lessThanEqual(size, whole * leastShareOfWhole)))
        return;
    const auto reachesCorner = [&](int corner) {
        return std::ranges::any_of(lowPoints, [&](const Vec2& point) {
            return glm::all(glm::lessThanEqual(glm::abs(point - onGround(base.corner(corner))), size * tileTolerance));
        });
    };
    if (std::ranges::all_of(std::array{0, 1, 4, 5}, reachesCorner))
        m_plate = base;
}

Footprint ModelBase::footprint(double scale) const {
    const Box& box = m_plate.isEmpty() ? m_bounds : m_plate;
    if (box.isEmpty())
        return {};
    Footprint footprint{onGround(box.size()) * scale, onGround(box.center()) * scale};
    const double longest = largest(box.size()) * scale;
    for (int axis = 0; axis < 2; ++axis) {
        // A flat picture has no depth, so its rows are as far apart as it is long.
        if (!(footprint.size[axis] > longest * 1e-3))
            footprint.size[axis] = longest > 0 ? longest : 1;
        footprint.size[axis] = roundedSide(footprint.size[axis]);
        if (std::abs(footprint.middle[axis]) <= footprint.size[axis] * tileTolerance / 2)
            footprint.middle[axis] = 0;
    }
    constexpr double maxSquares = 4;
    const double squares = std::max(footprint.size.x, footprint.size.y) / std::min(footprint.size.x, footprint.size.y);
    footprint.isTile =
        !m_plate.isEmpty() && std::round(squares) <= maxSquares && std::abs(squares - std::round(squares)) < 0.01;
    return footprint;
}

} // namespace diorama
