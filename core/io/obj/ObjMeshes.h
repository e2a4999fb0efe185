#pragma once

#include "core/io/obj/ObjFile.h"

#include <span>

namespace diorama::obj {

struct BuiltMesh {
    MeshData data;
    std::vector<uint32_t> materials; ///< For each slot, an index into ObjFile::materials.
};

/// Turns elements into indexed meshes, estimating the normals that the file lacks.
class MeshBuilder {
public:
    MeshBuilder(const ObjFile& file, Progress& progress);

    Box boundsOf(std::span<const Elements> elements) const;
    /// Positions come out relative to `pivot`.
    BuiltMesh build(std::span<const Elements> elements, const Vec3& pivot);

private:
    glm::vec3 normalAt(uint32_t corner) const;
    uint32_t vertexFor(uint32_t corner);
    uint32_t findOrAddVertex(uint32_t corner);
    void addElements(const Elements& elements);
    void addPolygon(uint32_t firstCorner, uint32_t cornerCount, Primitive primitive);

    const ObjFile& m_file;
    Progress& m_progress;
    std::vector<glm::vec3> m_estimated; ///< For each corner; empty if no face needs it.

    // The mesh being built. The vertices made from one position are chained, newest first.
    MeshData m_mesh;
    Vec3 m_pivot{0};
    bool m_hasUvs = false, m_hasColors = false;
    /// With the indices that it was made from, which spare most corners a look at the values.
    struct Newest {
        uint32_t vertex = absent, uv = absent, normal = absent;
    };
    std::vector<Newest> m_newest;
    std::vector<uint32_t> m_olderVertex, m_positionsUsed;
    std::vector<Vec3> m_polygon;
    std::vector<uint32_t> m_vertices, m_triangles;
};

} // namespace diorama::obj
