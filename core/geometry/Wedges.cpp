#include "core/geometry/Wedges.h"

#include "core/geometry/MeshAccess.h"

#include <meshoptimizer.h>

#include <algorithm>
#include <array>

namespace diorama {

Wedges::Wedges(const MeshData& mesh) : m_mesh(mesh), m_copyOf(mesh.positions.size(), none) {
    mergeUses(findUses());
    forEachMeshTriangle(mesh, [&](uint32_t a, uint32_t b, uint32_t c) {
        const Vec3 front = areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]);
        m_normalsFollowWinding &= glm::dot(front, Vec3(mesh.normals[a])) >= 0;
    });
}

std::vector<Wedges::Identity> Wedges::findUses() {
    std::vector<Identity> identities;
    std::vector<uint32_t> lastUse(m_mesh.positions.size(), none);
    m_triangles.reserve(m_mesh.count(Primitive::Triangles) * 3);
    for (uint32_t partIndex = 0; partIndex < m_mesh.parts.size(); ++partIndex) {
        const MeshPart& part = m_mesh.parts[partIndex];
        if (part.primitive != Primitive::Triangles)
            continue;
        for (const uint32_t vertex : std::span(m_mesh.indices).subspan(part.first, part.count)) {
            if (lastUse[vertex] == none || m_uses[lastUse[vertex]].part != partIndex) {
                lastUse[vertex] = uint32_t(m_uses.size());
                m_uses.push_back({vertex, partIndex});
                // Adding zero turns -0 into 0, which has other bytes.
                identities.push_back({.position = m_mesh.positions[vertex] + 0.F,
                                      .uv = m_mesh.uvs.empty() ? glm::vec2(0) : m_mesh.uvs[vertex],
                                      .color = m_mesh.colors.empty() ? glm::vec4(0) : m_mesh.colors[vertex],
                                      .part = partIndex});
            }
            m_triangles.push_back(lastUse[vertex]);
        }
    }
    return identities;
}

void Wedges::mergeUses(const std::vector<Identity>& identities) {
    std::vector<uint32_t> wedgeOfUse(m_uses.size());
    const size_t wedgeCount = meshopt_generateVertexRemap(wedgeOfUse.data(), nullptr, m_uses.size(), identities.data(),
                                                          m_uses.size(), sizeof(Identity));
    m_positions.resize(wedgeCount);
    m_firstUse.resize(wedgeCount, none);
    for (uint32_t use = 0; use < m_uses.size(); ++use) {
        const uint32_t wedge = wedgeOfUse[use];
        m_positions[wedge] = identities[use].position;
        m_uses[use].next = m_firstUse[wedge];
        m_firstUse[wedge] = use;
    }
    for (uint32_t& corner : m_triangles)
        corner = wedgeOfUse[corner];
}

uint32_t Wedges::vertexFacing(uint32_t wedge, const glm::vec3& direction) const {
    // The limit keeps the work linear where very many faces meet, as at the tip of a cone.
    constexpr int maxCompared = 32;
    const Use& first = m_uses[m_firstUse[wedge]];
    uint32_t best = first.vertex;
    uint32_t use = first.next;
    for (int compared = 0; use != none && compared < maxCompared; ++compared) {
        const uint32_t vertex = m_uses[use].vertex;
        if (glm::dot(m_mesh.normals[vertex] - m_mesh.normals[best], direction) > 0)
            best = vertex;
        use = m_uses[use].next;
    }
    return best;
}

std::vector<std::vector<uint32_t>> Wedges::verticesByPart(std::span<const uint32_t> triangles) const {
    std::vector<std::vector<uint32_t>> byPart(m_mesh.parts.size());
    for (size_t i = 0; i < triangles.size(); i += 3) {
        std::array wedges{triangles[i], triangles[i + 1], triangles[i + 2]};
        const Vec3 normal = areaNormal(m_positions[wedges[0]], m_positions[wedges[1]], m_positions[wedges[2]]);
        glm::vec3 front(unitOr(normal, Vec3(0)));
        const auto allHaveNormal = [&](const glm::vec3& direction) {
            return std::ranges::all_of(wedges, [&](uint32_t wedge) {
                return glm::dot(m_mesh.normals[vertexFacing(wedge, direction)], direction) > 0.99F;
            });
        };
        // On flat ground the simplifier may fold a triangle over, which would show as a dark patch.
        if (m_normalsFollowWinding && allHaveNormal(-front) && !allHaveNormal(front)) {
            std::swap(wedges[0], wedges[1]);
            front = -front;
        }
        const uint32_t part = m_uses[m_firstUse[wedges[0]]].part;
        for (const uint32_t wedge : wedges)
            byPart[part].push_back(vertexFacing(wedge, front));
    }
    return byPart;
}

MeshData Wedges::meshOf(std::span<const uint32_t> triangles) {
    const std::vector<std::vector<uint32_t>> byPart = verticesByPart(triangles);
    MeshData level;
    level.origin = m_mesh.origin;
    std::vector<uint32_t> copied;
    for (size_t index = 0; index < byPart.size(); ++index) {
        const MeshPart& part = m_mesh.parts[index];
        std::span<const uint32_t> corners = byPart[index];
        if (part.primitive != Primitive::Triangles)
            corners = std::span(m_mesh.indices).subspan(part.first, part.count);
        if (!corners.empty())
            addPart(level, part, corners, copied);
    }
    for (const uint32_t vertex : copied)
        m_copyOf[vertex] = none;
    return level;
}

// Each part gets vertices of its own. They are numbered from zero while the triangles are put in order, so that the
// cost of that follows the size of the part.
void Wedges::addPart(MeshData& level, const MeshPart& original, std::span<const uint32_t> corners,
                     std::vector<uint32_t>& copied) {
    const auto firstIndex = uint32_t(level.indices.size());
    const auto firstVertex = uint32_t(copied.size());
    for (const uint32_t vertex : corners) {
        if (m_copyOf[vertex] == none || m_copyOf[vertex] < firstVertex) {
            m_copyOf[vertex] = uint32_t(copied.size());
            copied.push_back(vertex);
            appendVertex(level, m_mesh, vertex);
        }
        level.indices.push_back(m_copyOf[vertex] - firstVertex);
    }

    constexpr unsigned vertexCacheSize = 24;
    const std::span added = std::span(level.indices).subspan(firstIndex);
    if (original.primitive == Primitive::Triangles)
        meshopt_optimizeVertexCacheFifo(added.data(), added.data(), added.size(), copied.size() - firstVertex,
                                        vertexCacheSize);
    for (uint32_t& index : added)
        index += firstVertex;
    level.parts.push_back({original.primitive, firstIndex, uint32_t(added.size()), original.slot});
}

} // namespace diorama
