#include "core/geometry/shapes/Teapot.h"

#include "core/geometry/shapes/SurfaceBuilder.h"

#include <array>
#include <span>

// The 32 bicubic Bézier patches of Martin Newell's teapot (University of Utah, 1975), given by their symmetries.
// Here Y is up, the spout points along +X, and the pot is 3.15 high.
namespace diorama {
namespace {

constexpr double newellTeapotHeight = 3.15;

/// The control points of a bicubic patch, by row and column.
using Patch = std::array<std::array<Vec3, 4>, 4>;

// Radius and height, upward along the outside. Each four points, sharing their ends, are turned into four patches.
constexpr Vec2 bodyProfile[] = {{0, 0},    {1.425, 0}, {1.5, 0.075},  {1.5, 0.15}, {1.5, 0.225},      {2, 0.45},
                                {2, 0.9},  {2, 1.35},  {1.75, 1.875}, {1.5, 2.4},  {1.4375, 2.53125}, {1.3375, 2.53125},
                                {1.4, 2.4}};
constexpr Vec2 lidProfile[] = {{1.3, 2.4}, {1.3, 2.55}, {0.4, 2.55}, {0.2, 2.7}, {0, 2.85}, {0.8, 3.15}, {0, 3.15}};

/// A cut through a tube: its two points in the plane of symmetry, and how far its controls stand to either side.
struct TubeSection {
    Vec2 first, second;
    double width;
};

constexpr TubeSection handleSections[] = {{{-1.6, 2.025}, {-1.5, 2.25}, 0.3}, {{-2.3, 2.025}, {-2.5, 2.25}, 0.3},
                                          {{-2.7, 2.025}, {-3, 2.25}, 0.3},   {{-2.7, 1.8}, {-3, 1.8}, 0.3},
                                          {{-2.7, 1.575}, {-3, 1.35}, 0.3},   {{-2.5, 1.125}, {-2.65, 0.9375}, 0.3},
                                          {{-2, 0.9}, {-1.9, 0.6}, 0.3}};
constexpr TubeSection spoutSections[] = {{{1.7, 1.425}, {1.7, 0.6}, 0.66},       {{2.6, 1.425}, {3.1, 0.825}, 0.66},
                                         {{2.3, 2.1}, {2.4, 2.025}, 0.25},       {{2.7, 2.4}, {3.3, 2.4}, 0.25},
                                         {{2.8, 2.475}, {3.525, 2.49375}, 0.25}, {{2.9, 2.475}, {3.45, 2.5125}, 0.15},
                                         {{2.8, 2.4}, {3.2, 2.4}, 0.15}};

void addTurnedPatches(std::vector<Patch>& patches, std::span<const Vec2> profile) {
    // Newell's control points for a quarter of a circle. The exact best would be 0.5523.
    constexpr Vec2 quarterCircle[] = {{1, 0}, {1, 0.56}, {0.56, 1}, {0, 1}};
    for (size_t start = 0; start + 3 < profile.size(); start += 3) {
        for (int quarter = 0; quarter < 4; ++quarter) {
            const Vec2 turn = cosSin(90 * quarter);
            const Vec3 x(turn.x, 0, -turn.y), z(-turn.y, 0, -turn.x);
            Patch& patch = patches.emplace_back();
            for (size_t row = 0; row < 4; ++row) {
                for (size_t column = 0; column < 4; ++column) {
                    const Vec2 point = profile[start + row], around = quarterCircle[column];
                    patch[row][column] = (x * around.x + z * around.y) * point.x + Vec3(0, point.y, 0);
                }
            }
        }
    }
}

void addTubePatches(std::vector<Patch>& patches, std::span<const TubeSection> sections) {
    for (size_t start = 0; start + 3 < sections.size(); start += 3) {
        for (const double side : {1.0, -1.0}) {
            Patch& patch = patches.emplace_back();
            for (size_t row = 0; row < 4; ++row) {
                const auto [first, second, width] = sections[start + row];
                const Vec2 from = side > 0 ? first : second, to = side > 0 ? second : first;
                patch[row] = {Vec3(from, 0), Vec3(from, side * width), Vec3(to, side * width), Vec3(to, 0)};
            }
        }
    }
}

/// The weights of a cubic Bézier curve's four control points.
Vec4 bernstein(double t) {
    const double s = 1 - t;
    return {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
}

/// The derivatives of bernstein().
Vec4 bernsteinSlope(double t) {
    const double s = 1 - t;
    return 3.0 * Vec4(-s * s, s * s - 2 * s * t, 2 * s * t - t * t, t * t);
}

Vec3 weighted(const Patch& patch, const Vec4& across, const Vec4& along) {
    Vec3 sum(0);
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column)
            sum += patch[row][column] * (along[row] * across[column]);
    return sum;
}

} // namespace

MeshData buildTeapot(const Shape& shape) {
    std::vector<Patch> patches;
    addTurnedPatches(patches, bodyProfile);
    addTurnedPatches(patches, lidProfile);
    addTubePatches(patches, handleSections);
    addTubePatches(patches, spoutSections);

    SurfaceBuilder builder;
    for (const Patch& patch : patches) {
        builder.addPatch(shape.detail, shape.detail, [&](double u, double v) {
            // Just short of a pole, where a patch has no width to take a normal from.
            const double inside = glm::clamp(v, 1e-5, 1 - 1e-5);
            const Vec3 normal = glm::cross(weighted(patch, bernsteinSlope(u), bernstein(inside)),
                                           weighted(patch, bernstein(u), bernsteinSlope(inside)));
            const Vec3 position = weighted(patch, bernstein(u), bernstein(v)) / newellTeapotHeight - Vec3(0, 0.5, 0);
            return SurfacePoint{position * shape.height, unitOr(normal, {0, 1, 0}), {u, v}};
        });
    }
    return builder.finish();
}

} // namespace diorama
