#include "core/scatter/SurfaceSampler.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/geometry/MeshAccess.h"

namespace diorama {

SurfaceSampler::SurfaceSampler(std::vector<StandingMesh> meshes, const ScatterSettings& settings)
    : m_meshes(std::move(meshes)) {
    constexpr size_t maxTriangles = 30'000'000;
    size_t triangleCount = 0;
    for (const StandingMesh& mesh : m_meshes) {
        triangleCount += mesh.geometry->data().count(Primitive::Triangles);
        m_isMirrored.push_back(glm::determinant(Mat3(mesh.matrix)) < 0);
    }
    if (triangleCount > maxTriangles)
        throw Error(Text::tr("The surfaces to fill may have at most %L1 triangles.").arg(maxTriangles));

    for (uint32_t mesh = 0; mesh < m_meshes.size(); ++mesh) {
        for (const MeshPart& part : m_meshes[mesh].geometry->data().parts) {
            if (part.primitive != Primitive::Triangles)
                continue;
            for (uint32_t first = part.first; first < part.first + part.count; first += 3) {
                const auto [a, b, c] = cornersOf(mesh, first);
                const Vec3 normal = areaNormal(a, b, c);
                const double length = glm::length(normal);
                if (std::isnormal(length) && settings.allowsSlope(normal / length))
                    m_triangles.push_back({area() + length / 2, mesh, first});
            }
        }
    }
}

std::array<Vec3, 3> SurfaceSampler::cornersOf(uint32_t mesh, uint32_t firstIndex) const {
    const MeshData& data = m_meshes[mesh].geometry->data();
    std::array<Vec3, 3> corners;
    for (uint32_t corner = 0; corner < 3; ++corner)
        corners[corner] = transformPoint(m_meshes[mesh].matrix, data.position(data.indices[firstIndex + corner]));
    if (m_isMirrored[mesh])
        std::swap(corners[1], corners[2]);
    return corners;
}

SurfaceSpot SurfaceSampler::pick(SeededRandom& random) const {
    const Triangle& triangle =
        *std::ranges::lower_bound(m_triangles, random.fraction() * area(), {}, &Triangle::areaSoFar);
    const auto [a, b, c] = cornersOf(triangle.mesh, triangle.firstIndex);
    double towardB = random.fraction();
    double towardC = random.fraction();
    // That is a point of a parallelogram, whose far half is folded back onto the triangle.
    if (towardB + towardC > 1) {
        towardB = 1 - towardB;
        towardC = 1 - towardC;
    }
    return {a + (b - a) * towardB + (c - a) * towardC, glm::normalize(areaNormal(a, b, c))};
}

} // namespace diorama
