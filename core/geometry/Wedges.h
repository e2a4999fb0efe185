#pragma once

#include "core/geometry/Geometry.h"

namespace diorama {

/// The triangles of a mesh in the form that Simplifier needs, and the way from its result back to a mesh.
///
/// A simplifier keeps the seams where vertices share a position. A hard edge need not be such a seam, so the normals
/// are set aside. A *use* is a vertex as one part of the mesh has it, and a *wedge* is all the uses that differ only
/// in their normal.
class Wedges {
public:
    /// The mesh must outlive this.
    explicit Wedges(const MeshData& mesh);

    /// The position of each wedge.
    std::span<const glm::vec3> positions() const { return m_positions; }
    /// Hands over the mesh's triangles, as three wedges each. Call it once.
    std::vector<uint32_t> takeTriangles() { return std::move(m_triangles); }
    /// A mesh of the given triangles between wedges, with the original's lines and points. Each corner gets that
    /// normal of its wedge which suits the triangle best.
    MeshData meshOf(std::span<const uint32_t> triangles);

private:
    static constexpr uint32_t none = ~0U;

    struct Use {
        uint32_t vertex;
        uint32_t part;
        uint32_t next = none; ///< The next use of the same wedge.
    };

    /// What the uses of one wedge have in common. It is compared byte by byte, so it must have no padding.
    struct Identity {
        glm::vec3 position;
        glm::vec2 uv;
        glm::vec4 color;
        uint32_t part;
    };

    /// Fills in m_uses, and m_triangles with the numbers of uses. Returns the identity of each use.
    std::vector<Identity> findUses();
    /// Joins equal uses into wedges, and renumbers m_triangles to match.
    void mergeUses(const std::vector<Identity>& identities);
    /// The vertex of a wedge whose normal is nearest to a direction.
    uint32_t vertexFacing(uint32_t wedge, const glm::vec3& direction) const;
    /// For each part of the mesh, the vertices of those of the triangles that belong to it.
    std::vector<std::vector<uint32_t>> verticesByPart(std::span<const uint32_t> triangles) const;
    /// Adds a part to `level`, and lists in `copied` the vertex of the mesh that each new vertex comes from.
    void addPart(MeshData& level, const MeshPart& original, std::span<const uint32_t> corners,
                 std::vector<uint32_t>& copied);

    const MeshData& m_mesh;
    std::vector<glm::vec3> m_positions;
    std::vector<uint32_t> m_triangles;
    std::vector<Use> m_uses;
    std::vector<uint32_t> m_firstUse;   ///< For each wedge.
    std::vector<uint32_t> m_copyOf;     ///< For each vertex of the mesh, its number in the level that is being made.
    bool m_normalsFollowWinding = true; ///< Whether every triangle's normals point out of its front.
};

} // namespace diorama
