#include "core/io/scan/ScanMeshBuilder.h"

#include "core/geometry/PositionWelder.h"
#include "core/geometry/Triangulate.h"
#include "core/geometry/VertexNormals.h"
#include "core/io/model/Pivot.h"
#include "core/platform/Parallel.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace diorama {

namespace {

/// False if a component is not finite, or is too large for a property.
template <class Vector>
bool isUsableInScan(const Vector& vector) {
    return glm::all(glm::lessThan(glm::abs(vector), Vector(1e15F)));
}

class ScanMeshBuilder {
public:
    ScanMeshBuilder(ScanMesh mesh, size_t materialCount) : m_scan(std::move(mesh)), m_materialCount(materialCount) {}

    BuiltScanMesh build(double creaseDegrees) {
        m_isUsable.resize(m_scan.positions.size());
        std::ranges::transform(m_scan.positions, m_isUsable.begin(),
                               [](const Vec3& each) { return isUsableInScan(each); });
        if (!m_scan.cornerUvs.empty() || !m_scan.faceColors.empty())
            splitVertices();
        if (isPlainTriangles())
            addPart({0, Primitive::Triangles}, std::move(m_scan.corners));
        else
            addPrimitives();
        dropUnusedVertices();
        if (m_mesh.indices.empty())
            return std::move(m_built);
        convertVertices();
        if (m_mesh.count(Primitive::Triangles) > 0 && std::ranges::count(m_mesh.normals, glm::vec3(0)) > 0)
            estimateVertexNormals(m_mesh, placesOfVertices(), creaseDegrees);
        return std::move(m_built);
    }

private:
    static constexpr uint32_t none = ~uint32_t(0);

    /// A material and a kind of primitive, which make one part of the mesh.
    using PartKey = std::pair<uint32_t, Primitive>;

    bool isUsable(uint32_t vertex) const { return vertex < m_isUsable.size() && m_isUsable[vertex]; }

    bool areUsable(std::span<const uint32_t> vertices) const {
        return std::ranges::all_of(vertices, [this](uint32_t vertex) { return isUsable(vertex); });
    }

    /// The usual scan, whose corners can become the mesh's indices as they are.
    bool isPlainTriangles() const {
        return m_scan.faceCount > 0 && m_scan.faceSizes.empty() && m_scan.edges.empty() &&
               (m_scan.faceMaterials.empty() || m_materialCount == 0) && areUsable(m_scan.corners);
    }

    /// Calls `visit(face, first corner, number of corners)`.
    template <class Visitor>
    void forEachFace(const Visitor& visit) const {
        size_t first = 0;
        for (size_t face = 0; face < m_scan.faceCount; ++face) {
            const size_t size = m_scan.faceSizes.empty() ? 3 : m_scan.faceSizes[face];
            visit(face, first, size);
            first += size;
        }
    }

    /// Moves the UVs of corners and the colours of faces to the vertices. The first corner at a vertex takes it over,
    /// and each that differs gets a copy.
    void splitVertices() {
        const size_t count = m_scan.positions.size();
        if (!m_scan.cornerUvs.empty())
            m_scan.uvs.resize(count, glm::vec2(0));
        const std::vector<glm::vec4> ownColors = m_scan.faceColors.empty() ? std::vector<glm::vec4>() : m_scan.colors;
        if (!m_scan.faceColors.empty())
            m_scan.colors.resize(count, glm::vec4(1));
        m_newestCopy.assign(count, none);
        m_olderCopy.assign(count, none);
        // An index that is out of range must stay so while vertices are added.
        for (std::vector<uint32_t>* indices : {&m_scan.corners, &m_scan.edges})
            std::ranges::replace_if(*indices, [this](uint32_t vertex) { return !isUsable(vertex); }, none);

        forEachFace([&](size_t face, size_t first, size_t size) {
            for (size_t corner = first; corner < first + size; ++corner) {
                uint32_t& vertex = m_scan.corners[corner];
                if (vertex == none)
                    continue;
                Look look;
                if (!m_scan.cornerUvs.empty())
                    look.uv = m_scan.cornerUvs[corner];
                if (!m_scan.faceColors.empty() && m_scan.faceColors[face].a >= 0)
                    look.color = m_scan.faceColors[face];
                else if (!m_scan.faceColors.empty())
                    look.color = ownColors.empty() ? glm::vec4(1) : ownColors[vertex];
                vertex = vertexWithLook(vertex, look);
            }
        });
        m_scan.cornerUvs = std::vector<glm::vec2>();
        m_scan.isWelded = m_scan.isWelded && m_scan.positions.size() == count;
    }

    /// What a corner says of its vertex.
    struct Look {
        std::optional<glm::vec2> uv;
        std::optional<glm::vec4> color;
    };

    uint32_t vertexWithLook(uint32_t original, const Look& look) {
        // Looking only at the newest few keeps the tip of a huge fan from taking quadratic time.
        constexpr int maxTries = 32;
        uint32_t vertex = m_newestCopy[original];
        for (int tries = 0; tries < maxTries && vertex != none; ++tries, vertex = m_olderCopy[vertex])
            if ((!look.uv || m_scan.uvs[vertex] == look.uv) && (!look.color || m_scan.colors[vertex] == look.color))
                return vertex;

        vertex = m_newestCopy[original] == none ? original : copyVertex(original);
        m_olderCopy[vertex] = std::exchange(m_newestCopy[original], vertex);
        if (look.uv)
            m_scan.uvs[vertex] = *look.uv;
        if (look.color)
            m_scan.colors[vertex] = *look.color;
        return vertex;
    }

    /// Calls `visit` with each list that has an entry for every vertex.
    template <class Visitor>
    void forEachAttribute(const Visitor& visit) {
        const auto visitIfPresent = [&](auto& list) {
            if (!list.empty())
                visit(list);
        };
        visitIfPresent(m_scan.positions);
        visitIfPresent(m_scan.normals);
        visitIfPresent(m_scan.uvs);
        visitIfPresent(m_scan.colors);
    }

    uint32_t copyVertex(uint32_t original) {
        forEachAttribute([original](auto& list) { list.push_back(list[original]); });
        m_isUsable.push_back(true);
        m_olderCopy.push_back(none);
        return uint32_t(m_scan.positions.size() - 1);
    }

    void addPrimitives() {
        std::map<PartKey, std::vector<uint32_t>> parts;
        std::vector<Vec3> polygon;
        std::vector<uint32_t> triangles;
        const auto add = [&](uint32_t material, std::span<const uint32_t> corners) {
            if (!areUsable(corners)) {
                m_built.hasDropped = true;
                return;
            }
            // One corner makes a point, and two a line.
            std::vector<uint32_t>& indices = parts[{material, Primitive(std::min<size_t>(corners.size(), 3))}];
            if (corners.size() <= 3) {
                indices.insert(indices.end(), corners.begin(), corners.end());
                return;
            }
            polygon.clear();
            triangles.clear();
            for (const uint32_t vertex : corners)
                polygon.push_back(m_scan.positions[vertex]);
            triangulate(polygon, triangles);
            for (const uint32_t corner : triangles)
                indices.push_back(corners[corner]);
        };

        forEachFace([&](size_t face, size_t first, size_t size) {
            // All the faces whose material does not exist share one part.
            const size_t material =
                m_scan.faceMaterials.empty() ? 0 : std::min<size_t>(m_scan.faceMaterials[face], m_materialCount);
            if (size > 0)
                add(uint32_t(material), std::span(m_scan.corners).subspan(first, size));
        });
        for (size_t first = 0; first < m_scan.edges.size(); first += 2)
            add(0, std::span(m_scan.edges).subspan(first, 2));
        if (m_scan.corners.empty() && m_scan.edges.empty())
            for (uint32_t vertex = 0; vertex < m_scan.positions.size(); ++vertex)
                add(0, {&vertex, 1});

        m_scan.corners = std::vector<uint32_t>();
        for (auto& [key, indices] : parts)
            addPart(key, std::move(indices));
    }

    /// Parts must be added in the order of their keys.
    void addPart(PartKey key, std::vector<uint32_t> indices) {
        const auto [material, primitive] = key;
        if (m_built.materials.empty() || m_built.materials.back() != material)
            m_built.materials.push_back(material);
        m_mesh.parts.push_back({primitive, uint32_t(m_mesh.indices.size()), uint32_t(indices.size()),
                                uint32_t(m_built.materials.size() - 1)});
        if (m_mesh.indices.empty())
            m_mesh.indices = std::move(indices);
        else
            std::ranges::copy(indices, std::back_inserter(m_mesh.indices));
    }

    void dropUnusedVertices() {
        std::vector<uint8_t> isUsed(m_scan.positions.size());
        for (const uint32_t vertex : m_mesh.indices)
            isUsed[vertex] = 1;
        if (std::ranges::find(isUsed, 0) == isUsed.end())
            return;
        std::vector<uint32_t> newNumbers(isUsed.size());
        std::exclusive_scan(isUsed.begin(), isUsed.end(), newNumbers.begin(), uint32_t(0));
        for (uint32_t& vertex : m_mesh.indices)
            vertex = newNumbers[vertex];
        forEachAttribute([&](auto& list) {
            for (size_t vertex = 0; vertex < isUsed.size(); ++vertex)
                if (isUsed[vertex])
                    list[newNumbers[vertex]] = list[vertex];
            list.resize(newNumbers.back() + isUsed.back());
        });
    }

    void convertVertices() {
        Box bounds;
        for (const Vec3& position : m_scan.positions)
            bounds.add(position);
        m_built.pivot = pivotForPoints(m_scan.positions, bounds);
        reserveLarge(m_mesh.positions, m_scan.positions.size());
        for (const Vec3& position : m_scan.positions) {
            m_mesh.positions.emplace_back(position - m_built.pivot);
            m_built.roundingError = std::max(m_built.roundingError, roundingErrorAt(position - m_built.pivot));
        }
        m_scan.positions = std::vector<Vec3>();

        m_mesh.normals = std::move(m_scan.normals);
        for (glm::vec3& normal : m_mesh.normals)
            normal = unitOr(normal, Vec3(0));
        reserveLarge(m_mesh.normals, m_mesh.positions.size());
        m_mesh.normals.resize(m_mesh.positions.size(), glm::vec3(0));
        m_mesh.uvs = std::move(m_scan.uvs);
        std::ranges::replace_if(m_mesh.uvs, [](const glm::vec2& uv) { return !isUsableInScan(uv); }, glm::vec2(0));
        m_mesh.colors = std::move(m_scan.colors);
    }

    /// As estimateVertexNormals() takes them. A surface then stays smooth across its seams.
    std::vector<uint32_t> placesOfVertices() const {
        std::vector<uint32_t> places;
        if (m_scan.isWelded)
            return places;
        PositionWelder welder;
        welder.reserve(m_mesh.positions.size());
        reserveLarge(places, m_mesh.positions.size());
        for (const glm::vec3& position : m_mesh.positions)
            places.push_back(welder.numberOf(position));
        return places;
    }

    ScanMesh m_scan;
    size_t m_materialCount;
    BuiltScanMesh m_built;
    MeshData& m_mesh = m_built.data;
    std::vector<uint8_t> m_isUsable; ///< For each vertex.
    // The copies of each of the file's vertices form a list, newest first.
    std::vector<uint32_t> m_newestCopy, m_olderCopy;
};

} // namespace

BuiltScanMesh buildScanMesh(ScanMesh mesh, size_t materialCount, double creaseDegrees) {
    return ScanMeshBuilder(std::move(mesh), materialCount).build(creaseDegrees);
}

} // namespace diorama
