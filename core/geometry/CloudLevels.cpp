#include "core/geometry/CloudLevels.h"

#include "core/geometry/MeshAccess.h"

#include <algorithm>
#include <array>
#include <bit>

namespace diorama {
namespace {

/// The finest grid has 2 to this power cells along each axis, so that a cell's number fits in 63 bits.
constexpr int gridDepth = 21;

/// A vertex, and the cell of the finest grid that it lies in.
struct GridPoint {
    uint64_t cell; ///< In Morton order: without its last three bits, it is the number of the cell twice as wide.
    uint32_t vertex;
};

/// Puts two zeros between each of 21 bits and the next, so that three such numbers can be interleaved as a Morton code.
uint64_t spreadBits(uint64_t bits) {
    constexpr std::pair<int, uint64_t> steps[] = {{32, 0x1F00000000FFFF},
                                                  {16, 0x1F0000FF0000FF},
                                                  {8, 0x100F00F00F00F00F},
                                                  {4, 0x10C30C30C30C30C3},
                                                  {2, 0x1249249249249249}};
    for (const auto& [shift, mask] : steps)
        bits = (bits | bits << shift) & mask;
    return bits;
}

/// The points of one part, in an order in which those of any cell, however wide, are neighbours.
std::vector<GridPoint> sortedIntoCells(const Geometry& cloud, const MeshPart& part, double finestCell) {
    const MeshData& mesh = cloud.data();
    std::vector<GridPoint> points;
    points.reserve(part.count);
    for (const uint32_t vertex : std::span(mesh.indices).subspan(part.first, part.count)) {
        const glm::u64vec3 at(
            glm::clamp((mesh.position(vertex) - cloud.bounds().min) / finestCell, 0.0, (1 << gridDepth) - 1.0));
        points.push_back({spreadBits(at.x) | spreadBits(at.y) << 1 | spreadBits(at.z) << 2, vertex});
    }
    std::ranges::sort(points, {}, &GridPoint::cell);
    return points;
}

/// How often the cells must be doubled in width before two points share one.
int doublingsToShareCell(const GridPoint& first, const GridPoint& second) {
    const int differingBits = int(std::bit_width(first.cell ^ second.cell));
    return (differingBits + 2) / 3;
}

/// How many cells hold a point, once the finest have been doubled in width that many times.
std::array<size_t, gridDepth> occupiedCells(const std::vector<std::vector<GridPoint>>& parts) {
    std::array<size_t, gridDepth> counts{};
    for (const std::vector<GridPoint>& points : parts) {
        for (size_t i = 0; i < points.size(); ++i) {
            // A point starts a new cell in each grid that parts it from the point before.
            const int apart = i == 0 ? gridDepth : doublingsToShareCell(points[i], points[i - 1]);
            for (int doublings = 0; doublings < apart; ++doublings)
                ++counts[doublings];
        }
    }
    return counts;
}

void addOnePointForEachCell(MeshData& level, const MeshData& mesh, std::span<const GridPoint> points, int doublings) {
    const auto cellOf = [doublings](const GridPoint& point) { return point.cell >> (3 * doublings); };
    size_t first = 0;
    while (first < points.size()) {
        size_t end = first + 1;
        while (end < points.size() && cellOf(points[end]) == cellOf(points[first]))
            ++end;
        level.indices.push_back(uint32_t(level.positions.size()));
        appendVertex(level, mesh, points[(first + end) / 2].vertex);
        first = end;
    }
}

} // namespace

std::vector<DetailLevel> cloudLevelsOf(const Geometry& cloud, const Progress& progress) {
    constexpr size_t minPoints = 256;
    const MeshData& mesh = cloud.data();
    const double finestCell = largest(cloud.bounds().size()) / (1 << gridDepth);
    size_t count = mesh.indices.size();
    std::vector<DetailLevel> levels;
    if (count <= minPoints || finestCell == 0)
        return levels;

    std::vector<std::vector<GridPoint>> parts;
    parts.reserve(mesh.parts.size());
    for (const MeshPart& part : mesh.parts)
        parts.push_back(sortedIntoCells(cloud, part, finestCell));
    const auto cells = occupiedCells(parts);
    for (int doublings = 0; doublings < gridDepth && count > minPoints; ++doublings) {
        // A level is worth its memory only if it halves the points.
        if (cells[doublings] > count / 2)
            continue;
        progress.throwIfCancelled();
        count = cells[doublings];
        MeshData level;
        level.origin = mesh.origin;
        for (size_t index = 0; index < parts.size(); ++index) {
            const auto first = uint32_t(level.indices.size());
            addOnePointForEachCell(level, mesh, parts[index], doublings);
            level.parts.push_back(
                {Primitive::Points, first, uint32_t(level.indices.size()) - first, mesh.parts[index].slot});
        }
        const double width = std::ldexp(finestCell, doublings);
        levels.push_back(
            {.geometry = makeGeometry(std::move(level)), .primitives = count, .error = width, .span = width});
    }
    return levels;
}

} // namespace diorama
