#include "core/geometry/DetailLevels.h"

#include "core/geometry/CloudLevels.h"
#include "core/geometry/MeshAccess.h"
#include "core/geometry/Simplifier.h"
#include "core/geometry/TriangleTree.h"
#include "core/geometry/Wedges.h"

#include <meshoptimizer.h>

#include <algorithm>

namespace diorama {
namespace {

bool isCloud(const MeshData& mesh) {
    return std::ranges::all_of(mesh.parts, [](const MeshPart& part) { return part.primitive == Primitive::Points; });
}

/// Sums over the triangles of a mesh.
struct SurfaceMeasures {
    double area = 0;
    double volume = 0; ///< Of a closed mesh. It is negative if the faces look inward.
    double span = 0;   ///< The mean size of a triangle, weighted by area.
};

/// `center` is any point near the mesh. The volume is summed over tetrahedra that meet there.
SurfaceMeasures measureSurface(const MeshData& mesh, const Vec3& center) {
    SurfaceMeasures measures;
    double weightedSpans = 0;
    forEachMeshTriangle(mesh, [&](uint32_t a, uint32_t b, uint32_t c) {
        const Vec3 normal = areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]);
        const double area = glm::length(normal) / 2;
        measures.area += area;
        measures.volume += glm::dot(mesh.position(a) - center, normal) / 6;
        weightedSpans += area * std::sqrt(2 * area);
    });
    if (measures.area > 0)
        measures.span = weightedSpans / measures.area;
    return measures;
}

/// Simplifying a solid shaves off its bulges. This moves the surface out, or in, until it has its volume back, but by
/// no more than `maxOffset`.
void restoreVolume(MeshData& level, const Vec3& center, double volume, double maxOffset) {
    // Vertices at one position must move together, or the seams would open.
    const size_t vertexCount = level.positions.size();
    std::vector<uint32_t> placeOf(vertexCount);
    const size_t placeCount = meshopt_generateVertexRemap(placeOf.data(), nullptr, vertexCount, level.positions.data(),
                                                          vertexCount, sizeof(glm::vec3));
    std::vector<Vec3> outward(placeCount, Vec3(0));
    forEachMeshTriangle(level, [&](uint32_t a, uint32_t b, uint32_t c) {
        for (const uint32_t vertex : {a, b, c})
            outward[placeOf[vertex]] += areaNormal(level.positions[a], level.positions[b], level.positions[c]);
    });

    const SurfaceMeasures present = measureSurface(level, center);
    const double offset =
        present.area > 0 ? std::clamp((volume - present.volume) / present.area, -maxOffset, maxOffset) : 0;
    for (size_t vertex = 0; vertex < vertexCount; ++vertex)
        level.positions[vertex] += glm::vec3(unitOr(outward[placeOf[vertex]], Vec3(0)) * offset);
}

/// How far the middle of a triangle lies from a mesh, along the triangle's normal. It is zero if no surface is near.
double gapAtMiddle(const Vec3& a, const Vec3& b, const Vec3& c, const Geometry& mesh) {
    const Vec3 middle = (a + b + c) / 3.0;
    const Vec3 normal = unitOr(areaNormal(a, b, c), {0, 1, 0});
    // A hit further off than the triangle is wide belongs to some other part of the surface.
    const double width = std::sqrt(glm::length(areaNormal(a, b, c))) / 2;
    double distance = width;
    for (const double side : {1, -1}) {
        if (const auto hit = mesh.triangleTree().intersect({middle, normal * side}, -1e-6 * width, distance))
            distance = hit->distance;
    }
    return distance < width ? distance : 0;
}

/// How far the middles of some of a level's triangles lie from the mesh. The simplifier's own estimate notices lost
/// corners, but can be several times too low for long triangles on a curve.
double sampledError(const MeshData& level, const Geometry& mesh) {
    constexpr size_t samples = 48;
    const size_t stride = level.count(Primitive::Triangles) / samples + 1;
    size_t triangle = 0;
    double error = 0;
    forEachMeshTriangle(level, [&](uint32_t a, uint32_t b, uint32_t c) {
        if (triangle % stride == 0)
            error = std::max(error, gapAtMiddle(level.position(a), level.position(b), level.position(c), mesh));
        ++triangle;
    });
    return error;
}

constexpr size_t coarsestLevelTriangles = 8;

/// Large meshes take bigger steps, which keeps all their levels together to a third of their size.
size_t trianglesOfNextLevel(size_t triangles) {
    constexpr size_t largeMeshTriangles = 20'000;
    const size_t divisor = triangles > largeMeshTriangles ? 4 : 2;
    return std::max(coarsestLevelTriangles, triangles / divisor);
}

} // namespace

size_t reduciblePrimitives(const MeshData& mesh) {
    return mesh.count(isCloud(mesh) ? Primitive::Points : Primitive::Triangles);
}

std::vector<DetailLevel> detailLevelsOf(const Geometry& geometry, const Progress& progress) {
    constexpr size_t minSimplifiedTriangles = 24;
    const MeshData& mesh = geometry.data();
    if (isCloud(mesh))
        return cloudLevelsOf(geometry, progress);
    size_t triangles = mesh.count(Primitive::Triangles);
    if (triangles < minSimplifiedTriangles)
        return {};

    Wedges wedges(mesh);
    progress.throwIfCancelled();
    Simplifier simplifier(wedges.positions(), wedges.takeTriangles(), progress);
    const Vec3 center = geometry.bounds().center();
    const double volume = geometry.isClosed() ? measureSurface(mesh, center).volume : 0;

    std::vector<DetailLevel> levels;
    double error = 0;
    while (triangles > coarsestLevelTriangles * 3 / 2) {
        if (!simplifier.reduceTo(trianglesOfNextLevel(triangles)))
            break;
        triangles = simplifier.indices().size() / 3;
        MeshData level = wedges.meshOf(simplifier.indices());
        if (volume != 0)
            restoreVolume(level, center, volume, simplifier.error());
        const double span = measureSurface(level, center).span;
        // A coarser level never claims a smaller error.
        error = std::max({simplifier.error(), sampledError(level, geometry), error});
        levels.push_back({.geometry = makeGeometry(std::move(level)),
                          .primitives = triangles,
                          .error = error,
                          .span = span,
                          .keepsSeams = simplifier.keepsSeams(),
                          .isSolid = volume > 0});
    }
    return levels;
}

} // namespace diorama
