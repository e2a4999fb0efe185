#include "core/io/obj/ObjMeshes.h"

#include "core/geometry/Triangulate.h"
#include "core/platform/Parallel.h"

#include <algorithm>
#include <map>

namespace diorama::obj {
namespace {

/// Where a file says nothing of smoothing, edges sharper than this stay sharp.
constexpr double creaseDegrees = 55;

std::span<const uint32_t> cornersOf(const std::vector<uint32_t>& corners, const Elements& run) {
    return std::span(corners).subspan(run.firstCorner, run.endCorner() - run.firstCorner);
}

} // namespace

MeshBuilder::MeshBuilder(const ObjFile& file, Progress& progress) : m_file(file), m_progress(progress) {
    reserveLarge(m_newest, file.positions.size());
    m_newest.resize(file.positions.size());
    if (std::ranges::find(file.cornerNormals, absent) == file.cornerNormals.end() &&
        std::ranges::find(file.normals, glm::vec3(0)) == file.normals.end())
        return;

    // The whole file at once, so that a surface stays smooth across its groups.
    std::vector<PolygonFace> faces;
    for (const Object& object : file.objects)
        for (const Group& group : object.groups)
            for (const Elements& run : group.elements)
                for (uint32_t i = 0; run.primitive == Primitive::Triangles && i < run.count; ++i)
                    faces.push_back({run.firstCorner + i * run.cornersEach, run.cornersEach, run.smoothing});
    if (!faces.empty())
        m_estimated = estimateNormals(file.positions, file.cornerPositions, faces, creaseDegrees);
}

Box MeshBuilder::boundsOf(std::span<const Elements> elements) const {
    Box box;
    for (const Elements& run : elements)
        for (const uint32_t position : cornersOf(m_file.cornerPositions, run))
            box.add(m_file.positions[position]);
    return box;
}

glm::vec3 MeshBuilder::normalAt(uint32_t corner) const {
    const uint32_t index = m_file.cornerNormals[corner];
    const glm::vec3 given = index == absent ? glm::vec3(0) : m_file.normals[index];
    return given != glm::vec3(0) || m_estimated.empty() ? given : m_estimated[corner];
}

uint32_t MeshBuilder::vertexFor(uint32_t corner) {
    const Newest& newest = m_newest[m_file.cornerPositions[corner]];
    const bool isSame = newest.vertex != absent && newest.uv == m_file.cornerUvs[corner] &&
                        newest.normal == m_file.cornerNormals[corner];
    return isSame && m_estimated.empty() ? newest.vertex : findOrAddVertex(corner);
}

uint32_t MeshBuilder::findOrAddVertex(uint32_t corner) {
    const uint32_t position = m_file.cornerPositions[corner];
    const glm::vec2 uv = m_file.cornerUvs[corner] == absent ? glm::vec2(0) : m_file.uvs[m_file.cornerUvs[corner]];
    const glm::vec3 normal = normalAt(corner);
    // Looking only at the newest few keeps the tip of a huge fan from taking quadratic time.
    Newest& newest = m_newest[position];
    uint32_t vertex = newest.vertex;
    for (int tries = 0; vertex != absent && tries < 32; vertex = m_olderVertex[vertex], ++tries)
        if (m_mesh.normals[vertex] == normal && (!m_hasUvs || m_mesh.uvs[vertex] == uv))
            return vertex;

    vertex = uint32_t(m_mesh.positions.size());
    m_olderVertex.push_back(newest.vertex);
    m_positionsUsed.push_back(position);
    newest = {vertex, m_file.cornerUvs[corner], m_file.cornerNormals[corner]};
    m_mesh.positions.emplace_back(m_file.positions[position] - m_pivot);
    m_mesh.normals.push_back(normal);
    if (m_hasUvs)
        m_mesh.uvs.push_back(uv);
    if (m_hasColors)
        m_mesh.colors.emplace_back(m_file.colors[position].r < 0 ? glm::vec3(1) : m_file.colors[position], 1);
    return vertex;
}

void MeshBuilder::addElements(const Elements& elements) {
    const bool needsCutting =
        elements.primitive != Primitive::Points && elements.cornersEach != uint32_t(elements.primitive);
    const uint32_t step = needsCutting ? elements.cornersEach : 1, end = elements.endCorner();
    for (uint32_t corner = elements.firstCorner; corner < end; corner += step) {
        m_progress.throwIfCancelled();
        needsCutting ? addPolygon(corner, step, elements.primitive) : m_mesh.indices.push_back(vertexFor(corner));
    }
}

void MeshBuilder::addPolygon(uint32_t firstCorner, uint32_t cornerCount, Primitive primitive) {
    m_vertices.clear();
    m_polygon.clear();
    m_triangles.clear();
    for (uint32_t corner = firstCorner; corner < firstCorner + cornerCount; ++corner) {
        m_vertices.push_back(vertexFor(corner));
        m_polygon.push_back(m_file.positions[m_file.cornerPositions[corner]]);
    }
    if (primitive == Primitive::Triangles)
        triangulate(m_polygon, m_triangles);
    for (const uint32_t corner : m_triangles)
        m_mesh.indices.push_back(m_vertices[corner]);
    for (size_t i = 1; primitive == Primitive::Lines && i < m_vertices.size(); ++i)
        m_mesh.indices.insert(m_mesh.indices.end(), {m_vertices[i - 1], m_vertices[i]});
}

BuiltMesh MeshBuilder::build(std::span<const Elements> elements, const Vec3& pivot) {
    BuiltMesh built;
    m_pivot = pivot;
    m_hasUvs = m_hasColors = false;
    std::map<uint32_t, uint32_t> slots;
    std::map<std::pair<uint32_t, Primitive>, std::vector<const Elements*>> parts;
    size_t corners = 0, indices = 0;
    for (const Elements& run : elements) {
        const auto [slot, isNew] = slots.try_emplace(run.material, uint32_t(slots.size()));
        if (isNew)
            built.materials.push_back(run.material);
        parts[{slot->second, run.primitive}].push_back(&run);
        corners += size_t(run.cornersEach) * run.count;
        indices += (run.cornersEach + 1 - size_t(run.primitive)) * size_t(run.primitive) * run.count;
        m_hasUvs =
            m_hasUvs || std::ranges::any_of(cornersOf(m_file.cornerUvs, run), [](uint32_t uv) { return uv != absent; });
        m_hasColors =
            m_hasColors || (!m_file.colors.empty() &&
                            std::ranges::any_of(cornersOf(m_file.cornerPositions, run),
                                                [&](uint32_t position) { return m_file.colors[position].r >= 0; }));
    }

    // A closed surface has six corners at each vertex, and seams add some.
    const size_t vertices = std::min(corners / 4, m_file.positions.size() * 5 / 4);
    reserveLarge(m_mesh.indices, indices);
    reserveLarge(m_mesh.positions, vertices);
    reserveLarge(m_mesh.normals, vertices);
    reserveLarge(m_mesh.uvs, m_hasUvs ? vertices : 0);
    reserveLarge(m_mesh.colors, m_hasColors ? vertices : 0);
    reserveLarge(m_olderVertex, vertices);
    reserveLarge(m_positionsUsed, vertices);
    for (const auto& [key, members] : parts) {
        const auto first = uint32_t(m_mesh.indices.size());
        for (const Elements* run : members)
            addElements(*run);
        m_mesh.parts.push_back({key.second, first, uint32_t(m_mesh.indices.size()) - first, key.first});
    }

    for (const uint32_t position : m_positionsUsed)
        m_newest[position] = {};
    m_positionsUsed.clear();
    m_olderVertex.clear();
    built.data = std::exchange(m_mesh, {});
    return built;
}

} // namespace diorama::obj
