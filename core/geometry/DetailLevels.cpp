#include "core/geometry/DetailLevels.h"

#include "core/geometry/Simplifier.h"
#include "core/geometry/TriangleTree.h"

#include <meshoptimizer.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace diorama {
namespace {

constexpr uint32_t noVertex = ~0U;

bool isCloud(const MeshData& mesh) {
    return std::ranges::all_of(mesh.parts, [](const MeshPart& part) { return part.primitive == Primitive::Points; });
}

template <class Visitor>
void forEachTriangle(const MeshData& mesh, const Visitor& visit) {
    for (const MeshPart& part : mesh.parts)
        for (uint32_t i = part.first; part.primitive == Primitive::Triangles && i < part.first + part.count; i += 3)
            visit(mesh.indices[i], mesh.indices[i + 1], mesh.indices[i + 2]);
}

/// Twice the area long.
Vec3 areaNormal(const Vec3& a, const Vec3& b, const Vec3& c) {
    return glm::cross(b - a, c - a);
}

struct Bulk {
    double area = 0, volume = 0, span = 0;
};

Bulk bulkOf(const MeshData& mesh, const Vec3& center) {
    Bulk bulk;
    forEachTriangle(mesh, [&](uint32_t a, uint32_t b, uint32_t c) {
        const Vec3 normal = areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]);
        const double area = glm::length(normal) / 2;
        bulk.area += area;
        bulk.volume += glm::dot(mesh.position(a) - center, normal) / 6;
        bulk.span += area * std::sqrt(2 * area);
    });
    bulk.span = bulk.area > 0 ? bulk.span / bulk.area : 0;
    return bulk;
}

/// Simplifying a solid shaves off its bulges. This moves the surface out, or in, until it has its volume back.
void restoreVolume(MeshData& level, const Vec3& center, double volume, double farthest) {
    std::vector<uint32_t> placeOf(level.positions.size());
    std::vector<Vec3> outward(meshopt_generateVertexRemap(placeOf.data(), nullptr, placeOf.size(),
                                                          level.positions.data(), placeOf.size(), sizeof(glm::vec3)),
                              Vec3(0));
    forEachTriangle(level, [&](uint32_t a, uint32_t b, uint32_t c) {
        for (const uint32_t vertex : {a, b, c})
            outward[placeOf[vertex]] += areaNormal(level.positions[a], level.positions[b], level.positions[c]);
    });
    const Bulk bulk = bulkOf(level, center);
    const double offset = bulk.area > 0 ? std::clamp((volume - bulk.volume) / bulk.area, -farthest, farthest) : 0;
    for (size_t vertex = 0; vertex < placeOf.size(); ++vertex)
        level.positions[vertex] += glm::vec3(unitOr(outward[placeOf[vertex]], Vec3(0)) * offset);
}

/// How far the middles of some of a level's triangles lie from the mesh. The simplifier's own estimate notices lost
/// corners, but can be several times too low for long triangles on a curve.
double sampledError(const MeshData& level, const Geometry& mesh) {
    constexpr size_t samples = 48;
    const size_t stride = level.count(Primitive::Triangles) / samples + 1;
    size_t seen = 0;
    double error = 0;
    forEachTriangle(level, [&](uint32_t first, uint32_t second, uint32_t third) {
        if (seen++ % stride != 0)
            return;
        const Vec3 a = level.position(first), b = level.position(second), c = level.position(third);
        const Vec3 middle = (a + b + c) / 3.0, normal = unitOr(areaNormal(a, b, c), {0, 1, 0});
        // A hit further off than the triangle is wide belongs to some other part of the surface.
        const double width = std::sqrt(glm::length(areaNormal(a, b, c))) / 2;
        double distance = width;
        for (const double side : {1, -1})
            if (const auto hit = mesh.triangleTree().intersect({middle, normal * side}, -1e-6 * width, distance))
                distance = hit->distance;
        error = std::max(error, distance < width ? distance : 0);
    });
    return error;
}

/// The triangles of a mesh with their normals set aside, since a hard edge need not be a seam, and the way back.
/// A *use* is a vertex as one part has it. A *wedge* is all the uses that differ only in their normal.
class Wedges {
public:
    explicit Wedges(const MeshData& mesh) : m_mesh(mesh), m_copyOf(mesh.positions.size(), noVertex) {
        struct Likeness {
            glm::vec3 position;
            glm::vec2 uv;
            glm::vec4 color;
            uint32_t part;
        };
        std::vector<Likeness> likenesses;
        std::vector<uint32_t> lastUse(mesh.positions.size(), noVertex);
        indices.reserve(mesh.count(Primitive::Triangles) * 3);
        for (uint32_t part = 0; part < mesh.parts.size(); ++part) {
            const MeshPart& run = mesh.parts[part];
            for (uint32_t i = run.first; run.primitive == Primitive::Triangles && i < run.first + run.count; ++i) {
                const uint32_t vertex = mesh.indices[i];
                if (lastUse[vertex] == noVertex || m_uses[lastUse[vertex]].part != part) {
                    lastUse[vertex] = uint32_t(m_uses.size());
                    m_uses.push_back({vertex, part});
                    // Adding zero turns -0 into 0, as bytes are compared.
                    likenesses.push_back({mesh.positions[vertex] + 0.F,
                                          mesh.uvs.empty() ? glm::vec2(0) : mesh.uvs[vertex],
                                          mesh.colors.empty() ? glm::vec4(0) : mesh.colors[vertex], part});
                }
                indices.push_back(lastUse[vertex]);
            }
        }
        std::vector<uint32_t> wedgeOf(m_uses.size());
        positions.resize(meshopt_generateVertexRemap(wedgeOf.data(), nullptr, wedgeOf.size(), likenesses.data(),
                                                     wedgeOf.size(), sizeof(Likeness)));
        m_firstUse.resize(positions.size(), noVertex);
        for (uint32_t use = 0; use < m_uses.size(); ++use) {
            positions[wedgeOf[use]] = likenesses[use].position;
            m_uses[use].next = std::exchange(m_firstUse[wedgeOf[use]], use);
        }
        for (uint32_t& index : indices)
            index = wedgeOf[index];
        forEachTriangle(mesh, [&](uint32_t a, uint32_t b, uint32_t c) {
            m_normalsFollowWinding &= glm::dot(areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]),
                                               Vec3(mesh.normals[a])) >= 0;
        });
    }

    /// A mesh of the given triangles between wedges, with the original's lines and points.
    MeshData meshOf(std::span<const uint32_t> triangles) {
        std::vector<std::vector<uint32_t>> byPart(m_mesh.parts.size());
        for (size_t i = 0; i < triangles.size(); i += 3) {
            std::array wedges{triangles[i], triangles[i + 1], triangles[i + 2]};
            glm::vec3 facing(
                unitOr(areaNormal(positions[wedges[0]], positions[wedges[1]], positions[wedges[2]]), Vec3(0)));
            // On flat ground the simplifier may fold a triangle over, which would show as a dark patch.
            const auto fits = [&](const glm::vec3& direction) {
                return std::ranges::all_of(wedges, [&](uint32_t wedge) {
                    return glm::dot(m_mesh.normals[vertexFacing(wedge, direction)], direction) > 0.99F;
                });
            };
            if (m_normalsFollowWinding && fits(-facing) && !fits(facing)) {
                std::swap(wedges[0], wedges[1]);
                facing = -facing;
            }
            for (const uint32_t wedge : wedges)
                byPart[m_uses[m_firstUse[wedges[0]]].part].push_back(vertexFacing(wedge, facing));
        }
        MeshData level;
        level.origin = m_mesh.origin;
        std::vector<uint32_t> copied;
        for (size_t index = 0; index < byPart.size(); ++index) {
            const MeshPart& part = m_mesh.parts[index];
            const std::span<const uint32_t> corners = part.primitive == Primitive::Triangles
                                                          ? std::span<const uint32_t>(byPart[index])
                                                          : std::span(m_mesh.indices).subspan(part.first, part.count);
            if (!corners.empty())
                addPart(level, part, corners, copied);
        }
        for (const uint32_t vertex : copied)
            m_copyOf[vertex] = noVertex;
        return level;
    }

    std::vector<glm::vec3> positions;
    std::vector<uint32_t> indices;

private:
    uint32_t vertexFacing(uint32_t wedge, const glm::vec3& facing) const {
        uint32_t use = m_firstUse[wedge], best = m_uses[use].vertex;
        for (int tries = 0; (use = m_uses[use].next) != noVertex && tries < 32; ++tries)
            if (glm::dot(m_mesh.normals[m_uses[use].vertex] - m_mesh.normals[best], facing) > 0)
                best = m_uses[use].vertex;
        return best;
    }

    void addPart(MeshData& level, const MeshPart& like, std::span<const uint32_t> corners,
                 std::vector<uint32_t>& copied) {
        const auto first = uint32_t(level.indices.size()), firstVertex = uint32_t(copied.size());
        for (const uint32_t vertex : corners) {
            if (m_copyOf[vertex] == noVertex || m_copyOf[vertex] < firstVertex) {
                m_copyOf[vertex] = uint32_t(copied.size());
                copied.push_back(vertex);
                appendVertex(level, m_mesh, vertex);
            }
            level.indices.push_back(m_copyOf[vertex] - firstVertex);
        }
        const std::span added = std::span(level.indices).subspan(first);
        if (like.primitive == Primitive::Triangles)
            meshopt_optimizeVertexCacheFifo(added.data(), added.data(), added.size(), copied.size() - firstVertex, 24);
        for (uint32_t& index : added)
            index += firstVertex;
        level.parts.push_back({like.primitive, first, uint32_t(added.size()), like.slot});
    }

    struct Use {
        uint32_t vertex, part, next = noVertex;
    };

    const MeshData& m_mesh;
    std::vector<Use> m_uses;
    std::vector<uint32_t> m_firstUse, m_copyOf;
    bool m_normalsFollowWinding = true;
};

} // namespace

void appendVertex(MeshData& level, const MeshData& mesh, uint32_t vertex) {
    level.positions.push_back(mesh.positions[vertex]);
    level.normals.push_back(mesh.normals[vertex]);
    if (!mesh.uvs.empty())
        level.uvs.push_back(mesh.uvs[vertex]);
    if (!mesh.colors.empty())
        level.colors.push_back(mesh.colors[vertex]);
}

size_t reduciblePrimitives(const MeshData& mesh) {
    return mesh.count(isCloud(mesh) ? Primitive::Points : Primitive::Triangles);
}

std::vector<DetailLevel> detailLevelsOf(const Geometry& geometry, const Progress& progress) {
    constexpr size_t minSimplifiedTriangles = 24;
    const MeshData& mesh = geometry.data();
    if (isCloud(mesh))
        return cloudLevelsOf(geometry, progress);
    size_t triangles = mesh.count(Primitive::Triangles);
    std::vector<DetailLevel> levels;
    if (triangles < minSimplifiedTriangles)
        return levels;

    Wedges wedges(mesh);
    progress.throwIfCancelled();
    Simplifier simplifier(wedges.positions, std::move(wedges.indices), progress);
    const Vec3 center = geometry.bounds().center();
    const double volume = geometry.isClosed() ? bulkOf(mesh, center).volume : 0;
    // Large meshes take bigger steps, which keeps all their levels together to a third of their size.
    constexpr size_t fewest = 8, many = 20'000;
    while (triangles > fewest * 3 / 2 &&
           simplifier.reduceTo(std::max(fewest, triangles / (triangles > many ? 4 : 2)))) {
        triangles = simplifier.indices().size() / 3;
        MeshData level = wedges.meshOf(simplifier.indices());
        if (volume != 0)
            restoreVolume(level, center, volume, simplifier.error());
        const double span = bulkOf(level, center).span;
        const double error =
            std::max({simplifier.error(), sampledError(level, geometry), levels.empty() ? 0 : levels.back().error});
        levels.push_back({makeGeometry(std::move(level)), triangles, error, span, simplifier.keepsSeams(), volume > 0});
    }
    return levels;
}

} // namespace diorama
