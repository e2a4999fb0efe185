#include "core/geometry/Normals.h"

#include "core/geometry/Triangulate.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace diorama {
namespace {

struct Wedge {
    uint32_t corner = 0;
    uint32_t face = 0;
    float angle = 0;
};

/// Finds the normals of the corners that meet at one position.
void blendFan(std::span<Wedge> fan, std::span<const PolygonFace> faces, std::span<const glm::vec3> faceNormals,
              float creaseCosine, std::vector<glm::vec3>& normals) {
    const auto smoothing = [&](const Wedge& wedge) { return faces[wedge.face].smoothing; };
    if (!std::ranges::is_sorted(fan, {}, smoothing))
        std::ranges::stable_sort(fan, {}, smoothing);
    for (size_t begin = 0, end = 0; begin < fan.size(); begin = end) {
        const uint32_t group = smoothing(fan[begin]);
        glm::vec3 groupSum(0);
        for (; end < fan.size() && smoothing(fan[end]) == group; ++end)
            groupSum += faceNormals[fan[end].face] * fan[end].angle;
        // A sample of a huge fan, such as a cone's tip, keeps the work linear.
        const size_t stride = (end - begin) / 64 + 1;
        for (size_t i = begin; i < end; ++i) {
            const glm::vec3 own = faceNormals[fan[i].face];
            glm::vec3 sum = group == SmoothingOff ? own : groupSum;
            if (group == SmoothingByAngle && own != glm::vec3(0)) {
                sum = glm::vec3(0);
                for (size_t j = begin; j < end; j += stride)
                    if (glm::dot(own, faceNormals[fan[j].face]) > creaseCosine)
                        sum += faceNormals[fan[j].face] * fan[j].angle;
            }
            normals[fan[i].corner] = unitOr(sum, unitOr(own, {0, 1, 0}));
        }
    }
}

} // namespace

std::vector<glm::vec3> estimateNormals(std::span<const Vec3> positions, std::span<const uint32_t> corners,
                                       std::span<const PolygonFace> faces, double creaseDegrees) {
    std::vector<uint32_t> fanEnd(positions.size() + 1, 0);
    for (const PolygonFace& face : faces)
        for (const uint32_t position : corners.subspan(face.firstCorner, face.cornerCount))
            ++fanEnd[position + 1];
    std::partial_sum(fanEnd.begin(), fanEnd.end(), fanEnd.begin());

    std::vector<Wedge> wedges(fanEnd.back());
    std::vector<glm::vec3> faceNormals(faces.size());
    std::vector<Vec3> points;
    for (uint32_t index = 0; index < faces.size(); ++index) {
        const PolygonFace& face = faces[index];
        points.clear();
        for (const uint32_t position : corners.subspan(face.firstCorner, face.cornerCount))
            points.push_back(positions[position]);
        faceNormals[index] = unitOr(polygonNormal(points), Vec3(0));
        for (uint32_t i = 0, n = face.cornerCount; i < n; ++i) {
            const Vec3 back = unitOr(points[(i + n - 1) % n] - points[i], Vec3(0));
            const Vec3 ahead = unitOr(points[(i + 1) % n] - points[i], Vec3(0));
            const float angle = std::acos(float(std::clamp(glm::dot(back, ahead), -1.0, 1.0)));
            wedges[fanEnd[corners[face.firstCorner + i]]++] = {face.firstCorner + i, index, angle};
        }
    }

    std::vector<glm::vec3> normals(corners.size(), glm::vec3(0));
    const auto creaseCosine = float(cosSin(creaseDegrees).x);
    for (size_t position = 0, begin = 0; position < positions.size(); begin = fanEnd[position++])
        blendFan(std::span(wedges).subspan(begin, fanEnd[position] - begin), faces, faceNormals, creaseCosine, normals);
    return normals;
}

void fillInNormals(MeshData& mesh, double creaseDegrees) {
    std::vector<uint32_t> order(mesh.positions.size()), welded(order.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](uint32_t i) {
        return std::tuple(mesh.positions[i].x, mesh.positions[i].y, mesh.positions[i].z);
    });
    std::vector<Vec3> places;
    for (const uint32_t vertex : order) {
        if (places.empty() || places.back() != Vec3(mesh.positions[vertex]))
            places.emplace_back(mesh.positions[vertex]);
        welded[vertex] = uint32_t(places.size() - 1);
    }
    std::vector<uint32_t> corners(mesh.indices.size());
    std::ranges::transform(mesh.indices, corners.begin(), [&](uint32_t vertex) { return welded[vertex]; });
    std::vector<PolygonFace> faces;
    if (std::ranges::count(mesh.normals, glm::vec3(0)) > 0)
        for (const MeshPart& part : mesh.parts)
            for (uint32_t i = 0; part.primitive == Primitive::Triangles && i < part.count; i += 3)
                faces.push_back({part.first + i, 3});
    const std::vector<glm::vec3> estimated = estimateNormals(places, corners, faces, creaseDegrees);

    // The vertices made at one place are chained, newest first; only the newest few are compared.
    constexpr uint32_t none = ~0U;
    std::vector<uint32_t> newest(places.size(), none), older;
    MeshData merged{mesh.origin, {}, {}, {}, {}, {}, mesh.parts, {}};
    for (size_t corner = 0; corner < corners.size(); ++corner) {
        const uint32_t from = mesh.indices[corner];
        const glm::vec3 normal = mesh.normals[from] == glm::vec3(0) ? estimated[corner] : mesh.normals[from];
        const auto isSame = [&](uint32_t other) {
            return merged.normals[other] == normal && (mesh.uvs.empty() || merged.uvs[other] == mesh.uvs[from]) &&
                   (mesh.colors.empty() || merged.colors[other] == mesh.colors[from]);
        };
        uint32_t vertex = newest[corners[corner]];
        for (int tries = 0; vertex != none && !isSame(vertex); ++tries)
            vertex = tries < 32 ? older[vertex] : none;
        if (vertex == none) {
            vertex = uint32_t(merged.positions.size());
            older.push_back(std::exchange(newest[corners[corner]], vertex));
            merged.positions.push_back(mesh.positions[from]);
            merged.normals.push_back(normal);
            if (!mesh.uvs.empty())
                merged.uvs.push_back(mesh.uvs[from]);
            if (!mesh.colors.empty())
                merged.colors.push_back(mesh.colors[from]);
        }
        merged.indices.push_back(vertex);
    }
    mesh = std::move(merged);
}

} // namespace diorama
