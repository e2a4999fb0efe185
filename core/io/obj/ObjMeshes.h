#pragma once

#include "core/Progress.h"
#include "core/io/obj/ObjFile.h"

#include <span>

namespace diorama::obj {

/// A mesh, and the materials that its slots stand for.
struct BuiltMesh {
    MeshData data;
    std::vector<uint32_t> materials; ///< For each slot, an index into ObjFile::materials.
};

/// Turns elements into indexed meshes, and estimates the normals that the file lacks.
///
/// A corner in OBJ has separate indices for its position, UV and normal, while a mesh has one index for all three. So
/// each distinct combination becomes a vertex. To find out whether one exists already, the vertices that were made from
/// each position are kept in a linked list, newest first.
class MeshBuilder {
public:
    MeshBuilder(const ObjFile& file, Progress& progress);

    /// The box around the elements' positions, in the file's coordinates.
    Box boundsOf(std::span<const Elements> elements) const;
    /// Makes one mesh of the elements, with its positions relative to `pivot`. Throws Cancelled.
    BuiltMesh build(std::span<const Elements> elements, const Vec3& pivot);

private:
    /// The head of one position's list. It has the file's indices for that vertex too, so that most corners can be
    /// matched without comparing any values.
    struct Newest {
        uint32_t vertex = absent;
        uint32_t uv = absent;
        uint32_t normal = absent;
    };

    bool hasUvs(const Elements& run) const;
    bool hasColors(const Elements& run) const;
    void prepareFor(std::span<const Elements> elements);
    glm::vec3 normalAt(uint32_t corner) const;
    uint32_t vertexFor(uint32_t corner);
    uint32_t findOrAddVertex(uint32_t corner);
    void addElements(const Elements& elements);
    void addPolygon(uint32_t firstCorner, uint32_t corners, Primitive primitive);

    const ObjFile& m_file;
    Progress& m_progress;
    std::vector<glm::vec3> m_estimated; ///< A normal for each corner of the file. It is empty if no face needs one.

    // The mesh being built.
    MeshData m_mesh;
    Vec3 m_pivot{0};
    bool m_hasUvs = false;
    bool m_hasColors = false;
    std::vector<Newest> m_newest;          ///< For each position of the file.
    std::vector<uint32_t> m_olderVertex;   ///< For each vertex, the next in its position's list.
    std::vector<uint32_t> m_positionsUsed; ///< The entries of m_newest that must be cleared before the next mesh.

    // The polygon being cut up. These are members only so that their memory is reused.
    std::vector<Vec3> m_polygon;
    std::vector<uint32_t> m_vertices;
    std::vector<uint32_t> m_triangles;
};

} // namespace diorama::obj
