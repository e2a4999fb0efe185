#include "core/geometry/Normals.h"

#include "core/geometry/MeshAccess.h"
#include "core/geometry/Triangulate.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace diorama {
namespace {

/// A corner of a face, as one of those that meet at a position. All of them together are that position's *fan*.
struct FanCorner {
    uint32_t corner = 0;
    uint32_t face = 0;
    float angle = 0; ///< Between its two edges, in radians. It is the weight of the face's normal.
};

/// Finds the normals of those corners of a fan that have the same `smoothing`.
void blendSmoothingGroup(std::span<const FanCorner> group, uint32_t smoothing, std::span<const glm::vec3> faceNormals,
                         float creaseCosine, std::vector<glm::vec3>& normals) {
    glm::vec3 groupSum(0);
    for (const FanCorner& each : group)
        groupSum += faceNormals[each.face] * each.angle;

    // A sample of a huge fan, such as a cone's tip, keeps the work linear.
    constexpr size_t maxSampled = 64;
    const size_t stride = group.size() / maxSampled + 1;
    for (const FanCorner& each : group) {
        const glm::vec3 own = faceNormals[each.face];
        glm::vec3 sum = smoothing == SmoothingOff ? own : groupSum;
        if (smoothing == SmoothingByAngle && own != glm::vec3(0)) {
            sum = glm::vec3(0);
            for (size_t other = 0; other < group.size(); other += stride) {
                const glm::vec3& otherNormal = faceNormals[group[other].face];
                if (glm::dot(own, otherNormal) > creaseCosine)
                    sum += otherNormal * group[other].angle;
            }
        }
        normals[each.corner] = unitOr(sum, unitOr(own, {0, 1, 0}));
    }
}

/// Finds the normals of the corners that meet at one position.
void blendFan(std::span<FanCorner> fan, std::span<const PolygonFace> faces, std::span<const glm::vec3> faceNormals,
              float creaseCosine, std::vector<glm::vec3>& normals) {
    const auto smoothingOf = [&](const FanCorner& each) { return faces[each.face].smoothing; };
    if (!std::ranges::is_sorted(fan, {}, smoothingOf))
        std::ranges::stable_sort(fan, {}, smoothingOf);
    size_t begin = 0;
    while (begin < fan.size()) {
        const uint32_t smoothing = smoothingOf(fan[begin]);
        size_t end = begin + 1;
        while (end < fan.size() && smoothingOf(fan[end]) == smoothing)
            ++end;
        blendSmoothingGroup(fan.subspan(begin, end - begin), smoothing, faceNormals, creaseCosine, normals);
        begin = end;
    }
}

/// The indices of a mesh, with all the vertices at one position counted as one.
struct WeldedCorners {
    std::vector<Vec3> places;
    std::vector<uint32_t> corners; ///< For each of the mesh's indices, an index into `places`.
};

WeldedCorners weldByPosition(const MeshData& mesh) {
    std::vector<uint32_t> order(mesh.positions.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](uint32_t vertex) {
        const glm::vec3& position = mesh.positions[vertex];
        return std::tuple(position.x, position.y, position.z);
    });
    WeldedCorners welded;
    std::vector<uint32_t> placeOf(order.size());
    for (const uint32_t vertex : order) {
        if (welded.places.empty() || welded.places.back() != Vec3(mesh.positions[vertex]))
            welded.places.emplace_back(mesh.positions[vertex]);
        placeOf[vertex] = uint32_t(welded.places.size() - 1);
    }
    welded.corners.resize(mesh.indices.size());
    std::ranges::transform(mesh.indices, welded.corners.begin(), [&](uint32_t vertex) { return placeOf[vertex]; });
    return welded;
}

std::vector<PolygonFace> trianglesAsFaces(const MeshData& mesh) {
    std::vector<PolygonFace> faces;
    for (const MeshPart& part : mesh.parts) {
        if (part.primitive != Primitive::Triangles)
            continue;
        for (uint32_t first = part.first; first < part.first + part.count; first += 3)
            faces.push_back({.firstCorner = first, .cornerCount = 3});
    }
    return faces;
}

} // namespace

std::vector<glm::vec3> estimateNormals(std::span<const Vec3> positions, std::span<const uint32_t> corners,
                                       std::span<const PolygonFace> faces, double creaseDegrees) {
    // A counting sort gathers the fans in one list. fanEnd starts as where each fan begins, and grows as it is filled.
    std::vector<uint32_t> fanEnd(positions.size() + 1, 0);
    for (const PolygonFace& face : faces)
        for (const uint32_t position : corners.subspan(face.firstCorner, face.cornerCount))
            ++fanEnd[position + 1];
    std::partial_sum(fanEnd.begin(), fanEnd.end(), fanEnd.begin());

    std::vector<FanCorner> fans(fanEnd.back());
    std::vector<glm::vec3> faceNormals(faces.size());
    std::vector<Vec3> points;
    for (uint32_t index = 0; index < faces.size(); ++index) {
        const PolygonFace& face = faces[index];
        points.clear();
        for (const uint32_t position : corners.subspan(face.firstCorner, face.cornerCount))
            points.push_back(positions[position]);
        faceNormals[index] = unitOr(polygonNormal(points), Vec3(0));
        const uint32_t count = face.cornerCount;
        for (uint32_t i = 0; i < count; ++i) {
            const Vec3 back = unitOr(points[(i + count - 1) % count] - points[i], Vec3(0));
            const Vec3 ahead = unitOr(points[(i + 1) % count] - points[i], Vec3(0));
            const float angle = std::acos(float(std::clamp(glm::dot(back, ahead), -1.0, 1.0)));
            const uint32_t corner = face.firstCorner + i;
            uint32_t& end = fanEnd[corners[corner]];
            fans[end] = {corner, index, angle};
            ++end;
        }
    }

    std::vector<glm::vec3> normals(corners.size(), glm::vec3(0));
    const auto creaseCosine = float(cosSin(creaseDegrees).x);
    size_t begin = 0;
    for (size_t position = 0; position < positions.size(); ++position) {
        const size_t end = fanEnd[position];
        blendFan(std::span(fans).subspan(begin, end - begin), faces, faceNormals, creaseCosine, normals);
        begin = end;
    }
    return normals;
}

void fillInNormals(MeshData& mesh, double creaseDegrees) {
    const WeldedCorners welded = weldByPosition(mesh);
    std::vector<PolygonFace> faces;
    if (std::ranges::count(mesh.normals, glm::vec3(0)) > 0)
        faces = trianglesAsFaces(mesh);
    const std::vector<glm::vec3> estimated = estimateNormals(welded.places, welded.corners, faces, creaseDegrees);

    // The vertices made at one place are chained, newest first. Only the newest few are compared, which keeps the work
    // linear.
    constexpr uint32_t none = ~0U;
    constexpr int maxCompared = 33;
    std::vector<uint32_t> newestAtPlace(welded.places.size(), none);
    std::vector<uint32_t> nextOlder;
    MeshData merged;
    merged.origin = mesh.origin;
    merged.parts = mesh.parts;
    const auto findEqual = [&](uint32_t place, uint32_t original, const glm::vec3& normal) {
        uint32_t vertex = newestAtPlace[place];
        for (int compared = 0; vertex != none && compared < maxCompared; ++compared) {
            if (merged.normals[vertex] == normal && (mesh.uvs.empty() || merged.uvs[vertex] == mesh.uvs[original]) &&
                (mesh.colors.empty() || merged.colors[vertex] == mesh.colors[original]))
                return vertex;
            vertex = nextOlder[vertex];
        }
        return none;
    };
    for (size_t corner = 0; corner < mesh.indices.size(); ++corner) {
        const uint32_t original = mesh.indices[corner];
        const uint32_t place = welded.corners[corner];
        const glm::vec3 normal = mesh.normals[original] == glm::vec3(0) ? estimated[corner] : mesh.normals[original];
        uint32_t vertex = findEqual(place, original, normal);
        if (vertex == none) {
            vertex = uint32_t(merged.positions.size());
            nextOlder.push_back(newestAtPlace[place]);
            newestAtPlace[place] = vertex;
            appendVertex(merged, mesh, original);
            merged.normals.back() = normal;
        }
        merged.indices.push_back(vertex);
    }
    mesh = std::move(merged);
}

} // namespace diorama
