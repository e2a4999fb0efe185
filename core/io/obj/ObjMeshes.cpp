#include "core/io/obj/ObjMeshes.h"

#include "core/geometry/Triangulate.h"

#include <algorithm>
#include <map>

namespace diorama::obj {
namespace {

/// Where a file says nothing of smoothing, edges sharper than this stay sharp.
constexpr double creaseDegrees = 55;

} // namespace

MeshBuilder::MeshBuilder(const ObjFile& file, Progress& progress)
    : m_file(file), m_progress(progress), m_newestVertex(file.positions.size(), absent) {
    const auto forEachFace = [&](const auto& visit) {
        for (const Object& object : file.objects)
            for (const Group& group : object.groups)
                for (const Element& element : group.elements)
                    if (element.primitive == Primitive::Triangles)
                        visit(element);
    };
    bool lacksNormals = false;
    forEachFace([&](const Element& face) {
        for (uint32_t corner = face.firstCorner; corner < face.endCorner(); ++corner)
            lacksNormals |= normalAt(corner) == glm::vec3(0);
    });
    if (!lacksNormals)
        return;
    // The whole file at once, so that a surface stays smooth across its groups.
    std::vector<PolygonFace> faces;
    forEachFace([&](const PolygonFace& face) { faces.push_back(face); });
    m_estimated = estimateNormals(file.positions, file.cornerPositions, faces, creaseDegrees);
}

Box MeshBuilder::boundsOf(std::span<const Element> elements) const {
    Box box;
    for (const Element& element : elements)
        for (uint32_t corner = element.firstCorner; corner < element.endCorner(); ++corner)
            box.add(m_file.positions[m_file.cornerPositions[corner]]);
    return box;
}

glm::vec3 MeshBuilder::normalAt(uint32_t corner) const {
    const uint32_t index = m_file.cornerNormals[corner];
    const glm::vec3 given = index == absent ? glm::vec3(0) : m_file.normals[index];
    return given != glm::vec3(0) || m_estimated.empty() ? given : m_estimated[corner];
}

uint32_t MeshBuilder::vertexFor(uint32_t corner) {
    const uint32_t position = m_file.cornerPositions[corner];
    const glm::vec2 uv = m_file.cornerUvs[corner] == absent ? glm::vec2(0) : m_file.uvs[m_file.cornerUvs[corner]];
    const glm::vec3 normal = normalAt(corner);
    // Looking only at the newest few keeps the tip of a huge fan from taking quadratic time.
    uint32_t vertex = m_newestVertex[position];
    for (int tries = 0; vertex != absent && tries < 32; vertex = m_olderVertex[vertex], ++tries)
        if (m_mesh.normals[vertex] == normal && (!m_hasUvs || m_mesh.uvs[vertex] == uv))
            return vertex;

    vertex = uint32_t(m_mesh.positions.size());
    m_olderVertex.push_back(std::exchange(m_newestVertex[position], vertex));
    m_mesh.positions.emplace_back(m_file.positions[position] - m_pivot);
    m_mesh.normals.push_back(normal);
    if (m_hasUvs)
        m_mesh.uvs.push_back(uv);
    if (m_hasColors)
        m_mesh.colors.emplace_back(m_file.colors[position].r < 0 ? glm::vec3(1) : m_file.colors[position], 1);
    return vertex;
}

void MeshBuilder::addElement(const Element& element) {
    m_vertices.clear();
    for (uint32_t corner = element.firstCorner; corner < element.endCorner(); ++corner)
        m_vertices.push_back(vertexFor(corner));
    auto& indices = m_mesh.indices;
    if (element.primitive == Primitive::Points || element.cornerCount == uint32_t(element.primitive)) {
        indices.insert(indices.end(), m_vertices.begin(), m_vertices.end());
    } else if (element.primitive == Primitive::Lines) {
        for (size_t i = 1; i < m_vertices.size(); ++i)
            indices.insert(indices.end(), {m_vertices[i - 1], m_vertices[i]});
    } else {
        m_polygon.clear();
        m_triangles.clear();
        for (uint32_t corner = element.firstCorner; corner < element.endCorner(); ++corner)
            m_polygon.push_back(m_file.positions[m_file.cornerPositions[corner]]);
        triangulate(m_polygon, m_triangles);
        for (const uint32_t corner : m_triangles)
            indices.push_back(m_vertices[corner]);
    }
}

BuiltMesh MeshBuilder::build(std::span<const Element> elements, const Vec3& pivot) {
    BuiltMesh built;
    m_pivot = pivot;
    m_hasUvs = m_hasColors = false;
    std::map<uint32_t, uint32_t> slots;
    std::map<std::pair<uint32_t, Primitive>, std::vector<const Element*>> parts;
    for (const Element& element : elements) {
        const auto [slot, isNew] = slots.try_emplace(element.material, uint32_t(slots.size()));
        if (isNew)
            built.materials.push_back(element.material);
        parts[{slot->second, element.primitive}].push_back(&element);
        for (uint32_t corner = element.firstCorner; corner < element.endCorner(); ++corner) {
            const uint32_t position = m_file.cornerPositions[corner];
            m_newestVertex[position] = absent;
            m_hasUvs |= m_file.cornerUvs[corner] != absent;
            m_hasColors |= !m_file.colors.empty() && m_file.colors[position].r >= 0;
        }
    }
    for (const auto& [key, members] : parts) {
        const auto first = uint32_t(m_mesh.indices.size());
        for (const Element* element : members) {
            m_progress.throwIfCancelled();
            addElement(*element);
        }
        m_mesh.parts.push_back({key.second, first, uint32_t(m_mesh.indices.size()) - first, key.first});
    }
    m_olderVertex.clear();
    built.data = std::exchange(m_mesh, {});
    return built;
}

} // namespace diorama::obj
