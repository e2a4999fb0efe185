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

bool hasEveryNormal(const ObjFile& file) {
    return std::ranges::find(file.cornerNormals, absent) == file.cornerNormals.end() &&
           std::ranges::find(file.normals, glm::vec3(0)) == file.normals.end();
}

std::vector<PolygonFace> allFacesOf(const ObjFile& file) {
    std::vector<PolygonFace> faces;
    for (const Object& object : file.objects) {
        for (const Group& group : object.groups) {
            for (const Elements& run : group.elements) {
                if (run.primitive != Primitive::Triangles)
                    continue;
                for (uint32_t i = 0; i < run.count; ++i)
                    faces.push_back({run.firstCorner + i * run.cornersEach, run.cornersEach, run.smoothing});
            }
        }
    }
    return faces;
}

/// How many indices a run gives. An element of n corners becomes n points, n - 1 lines or n - 2 triangles.
size_t indexCountOf(const Elements& run) {
    const size_t indicesEach = cornerCount(run.primitive);
    return (run.cornersEach + 1 - indicesEach) * indicesEach * run.count;
}

} // namespace

MeshBuilder::MeshBuilder(const ObjFile& file, Progress& progress) : m_file(file), m_progress(progress) {
    reserveLarge(m_newest, file.positions.size());
    m_newest.resize(file.positions.size());
    if (hasEveryNormal(file))
        return;
    // Normals are estimated for the whole file at once, so that a surface stays smooth across its groups.
    const std::vector<PolygonFace> faces = allFacesOf(file);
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
    // Estimated normals belong to corners, so with those, equal indices do not yet mean an equal vertex.
    return isSame && m_estimated.empty() ? newest.vertex : findOrAddVertex(corner);
}

uint32_t MeshBuilder::findOrAddVertex(uint32_t corner) {
    const uint32_t position = m_file.cornerPositions[corner];
    const glm::vec2 uv = m_file.cornerUvs[corner] == absent ? glm::vec2(0) : m_file.uvs[m_file.cornerUvs[corner]];
    const glm::vec3 normal = normalAt(corner);
    // Looking only at the newest few keeps the tip of a huge fan from taking quadratic time.
    constexpr int maxTries = 32;
    Newest& newest = m_newest[position];
    uint32_t vertex = newest.vertex;
    for (int tries = 0; tries < maxTries && vertex != absent; ++tries) {
        if (m_mesh.normals[vertex] == normal && (!m_hasUvs || m_mesh.uvs[vertex] == uv))
            return vertex;
        vertex = m_olderVertex[vertex];
    }

    vertex = uint32_t(m_mesh.positions.size());
    m_olderVertex.push_back(newest.vertex);
    m_positionsUsed.push_back(position);
    newest = {vertex, m_file.cornerUvs[corner], m_file.cornerNormals[corner]};
    m_mesh.positions.emplace_back(m_file.positions[position] - m_pivot);
    m_mesh.normals.push_back(normal);
    if (m_hasUvs)
        m_mesh.uvs.push_back(uv);
    if (m_hasColors)
        m_mesh.colors.emplace_back(isGivenColor(m_file.colors[position]) ? m_file.colors[position] : glm::vec3(1), 1);
    return vertex;
}

void MeshBuilder::addElements(const Elements& elements) {
    const bool needsCutting =
        elements.primitive != Primitive::Points && elements.cornersEach != cornerCount(elements.primitive);
    const uint32_t end = elements.endCorner();
    if (needsCutting) {
        for (uint32_t first = elements.firstCorner; first < end; first += elements.cornersEach) {
            m_progress.throwIfCancelled();
            addPolygon(first, elements.cornersEach, elements.primitive);
        }
        return;
    }
    for (uint32_t corner = elements.firstCorner; corner < end; ++corner) {
        m_progress.throwIfCancelled();
        m_mesh.indices.push_back(vertexFor(corner));
    }
}

/// Cuts a face into triangles, or a polyline into lines.
void MeshBuilder::addPolygon(uint32_t firstCorner, uint32_t corners, Primitive primitive) {
    m_vertices.clear();
    m_polygon.clear();
    m_triangles.clear();
    for (uint32_t corner = firstCorner; corner < firstCorner + corners; ++corner) {
        m_vertices.push_back(vertexFor(corner));
        m_polygon.push_back(m_file.positions[m_file.cornerPositions[corner]]);
    }
    if (primitive == Primitive::Lines) {
        for (size_t i = 1; i < m_vertices.size(); ++i)
            m_mesh.indices.insert(m_mesh.indices.end(), {m_vertices[i - 1], m_vertices[i]});
        return;
    }
    triangulate(m_polygon, m_triangles);
    for (const uint32_t corner : m_triangles)
        m_mesh.indices.push_back(m_vertices[corner]);
}

bool MeshBuilder::hasUvs(const Elements& run) const {
    return std::ranges::any_of(cornersOf(m_file.cornerUvs, run), [](uint32_t uv) { return uv != absent; });
}

bool MeshBuilder::hasColors(const Elements& run) const {
    const auto isColored = [this](uint32_t position) { return isGivenColor(m_file.colors[position]); };
    return !m_file.colors.empty() && std::ranges::any_of(cornersOf(m_file.cornerPositions, run), isColored);
}

/// Finds out which attributes the mesh will have, and reserves its memory.
void MeshBuilder::prepareFor(std::span<const Elements> elements) {
    m_hasUvs = std::ranges::any_of(elements, [this](const Elements& run) { return hasUvs(run); });
    m_hasColors = std::ranges::any_of(elements, [this](const Elements& run) { return hasColors(run); });
    size_t corners = 0;
    size_t indices = 0;
    for (const Elements& run : elements) {
        corners += size_t(run.cornersEach) * run.count;
        indices += indexCountOf(run);
    }

    // This is a guess. A closed surface of triangles has six corners at each position, and seams add some vertices.
    const size_t vertices = std::min(corners / 4, m_file.positions.size() * 5 / 4);
    reserveLarge(m_mesh.indices, indices);
    reserveLarge(m_mesh.positions, vertices);
    reserveLarge(m_mesh.normals, vertices);
    reserveLarge(m_mesh.uvs, m_hasUvs ? vertices : 0);
    reserveLarge(m_mesh.colors, m_hasColors ? vertices : 0);
    reserveLarge(m_olderVertex, vertices);
    reserveLarge(m_positionsUsed, vertices);
}

BuiltMesh MeshBuilder::build(std::span<const Elements> elements, const Vec3& pivot) {
    m_pivot = pivot;
    prepareFor(elements);

    // Materials get their slots in order of first use. Each slot has one part for each kind of primitive that uses it.
    BuiltMesh built;
    std::map<uint32_t, uint32_t> slotOfMaterial;
    std::map<std::pair<uint32_t, Primitive>, std::vector<const Elements*>> runsOfPart;
    for (const Elements& run : elements) {
        const auto [entry, isNew] = slotOfMaterial.try_emplace(run.material, uint32_t(built.materials.size()));
        if (isNew)
            built.materials.push_back(run.material);
        const uint32_t slot = entry->second;
        runsOfPart[{slot, run.primitive}].push_back(&run);
    }
    for (const auto& [part, runs] : runsOfPart) {
        const auto [slot, primitive] = part;
        const auto first = uint32_t(m_mesh.indices.size());
        for (const Elements* run : runs)
            addElements(*run);
        m_mesh.parts.push_back({primitive, first, uint32_t(m_mesh.indices.size()) - first, slot});
    }

    for (const uint32_t position : m_positionsUsed)
        m_newest[position] = {};
    m_positionsUsed.clear();
    m_olderVertex.clear();
    built.data = std::exchange(m_mesh, {});
    return built;
}

} // namespace diorama::obj
