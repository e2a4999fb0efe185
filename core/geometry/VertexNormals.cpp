#include "core/geometry/VertexNormals.h"

#include "core/geometry/MeshAccess.h"
#include "core/platform/Parallel.h"

#include <algorithm>
#include <numeric>

namespace diorama {

namespace {

/// std::atan2() for a positive `sine`, to within 0.00002 radians, which is ample for a weight and several times as
/// quick. It uses formula 4.4.47 of Abramowitz and Stegun's Handbook of Mathematical Functions.
float roughAngleOf(double sine, double cosine) {
    const double across = std::abs(cosine);
    const auto x = float(std::min(sine, across) / std::max(sine, across));
    const float xx = x * x;
    const float low = x * (0.9998660F + xx * (-0.3302995F + xx * (0.1801410F + xx * (-0.0851330F + xx * 0.0208351F))));
    const float acute = sine > across ? float(pi / 2) - low : low;
    return cosine < 0 ? float(pi) - acute : acute;
}

/// The corners that meet at one position are its *fan*. Each thread takes a range of fans.
class VertexNormalEstimator {
public:
    VertexNormalEstimator(MeshData& mesh, std::span<const uint32_t> placeOf, double creaseDegrees)
        : m_mesh(mesh), m_placeOf(placeOf), m_creaseCosine(float(cosSin(creaseDegrees).x)),
          m_halfCreaseCosine(float(cosSin(creaseDegrees / 2).x)) {}

    void run() {
        gatherFans();
        constexpr size_t fansInTask = 16'384;
        const size_t fanCount = m_mesh.positions.size();
        std::vector<Splits> splits((fanCount + fansInTask - 1) / fansInTask);
        forEachInParallel(splits.size(), [&](size_t task) {
            std::vector<Corner> fan;
            for (size_t place = task * fansInTask; place < std::min(fanCount, (task + 1) * fansInTask); ++place) {
                readFan(place, fan);
                blend(fan, splits[task]);
            }
        });
        m_fans = std::vector<uint32_t>();
        for (const Splits& each : splits)
            addVertices(each);
    }

private:
    struct Corner {
        uint32_t index = 0;      ///< Its place in MeshData::indices.
        glm::vec3 faceNormal{0}; ///< Zero for a triangle with no area.
        float angle = 0;         ///< The weight of that normal.
    };

    /// The vertices that a task wants added. They wait until no thread is reading the mesh.
    struct Splits {
        std::vector<std::pair<uint32_t, glm::vec3>> vertices; ///< The vertex to copy, and the copy's normal.
        std::vector<std::pair<uint32_t, uint32_t>> corners;   ///< A place in the indices, and one of `vertices`.
    };

    uint32_t placeOf(uint32_t vertex) const { return m_placeOf.empty() ? vertex : m_placeOf[vertex]; }

    template <class Visitor>
    void forEachCorner(const Visitor& visit) const {
        for (const MeshPart& part : m_mesh.parts) {
            if (part.primitive != Primitive::Triangles)
                continue;
            for (uint32_t first = part.first; first < part.first + part.count; first += 3)
                for (uint32_t corner = 0; corner < 3; ++corner)
                    visit(placeOf(m_mesh.indices[first + corner]), first << 2 | corner);
        }
    }

    /// A counting sort. m_fanEnds starts as where each fan begins, and grows as the fan is filled.
    void gatherFans() {
        reserveLarge(m_fanEnds, m_mesh.positions.size() + 1);
        m_fanEnds.resize(m_mesh.positions.size() + 1);
        forEachCorner([ends = m_fanEnds.data()](uint32_t place, uint32_t) { ++ends[place + 1]; });
        std::partial_sum(m_fanEnds.begin(), m_fanEnds.end(), m_fanEnds.begin());
        reserveLarge(m_fans, m_fanEnds.back());
        m_fans.resize(m_fanEnds.back());
        forEachCorner([fans = m_fans.data(), ends = m_fanEnds.data()](uint32_t place, uint32_t packed) {
            fans[ends[place]] = packed;
            ++ends[place];
        });
    }

    void readFan(size_t place, std::vector<Corner>& fan) const {
        constexpr uint32_t following[] = {1, 2, 0, 1};
        const uint32_t begin = place == 0 ? 0 : m_fanEnds[place - 1];
        fan.resize(m_fanEnds[place] - begin);
        for (uint32_t entry = begin; entry < m_fanEnds[place]; ++entry) {
            const uint32_t first = m_fans[entry] >> 2, corner = m_fans[entry] & 3;
            const auto positionOf = [&](uint32_t which) {
                return Vec3(m_mesh.positions[m_mesh.indices[first + which]]);
            };
            const Vec3 here = positionOf(corner);
            const Vec3 ahead = positionOf(following[corner]) - here, back = positionOf(following[corner + 1]) - here;
            const Vec3 normal = glm::cross(ahead, back);
            const double sine = glm::length(normal), cosine = glm::dot(ahead, back);
            Corner& read = fan[entry - begin];
            read.index = first + corner;
            read.faceNormal = sine > 0 ? normal * (1 / sine) : Vec3(0);
            read.angle = sine > 0 ? roughAngleOf(sine, cosine) : 0;
        }
    }

    void blend(const std::vector<Corner>& fan, Splits& splits) {
        glm::vec3 sum(0);
        for (const Corner& corner : fan)
            sum += corner.faceNormal * corner.angle;
        const glm::vec3 average = unitOr(sum, {0, 1, 0});
        // If each face is within half the crease angle of the average, each is within that angle of every other.
        const bool isSmooth = std::ranges::all_of(fan, [&](const Corner& corner) {
            return corner.faceNormal == glm::vec3(0) || glm::dot(corner.faceNormal, average) > m_halfCreaseCosine;
        });
        if (!isSmooth) {
            blendAcrossCreases(fan, average, splits);
            return;
        }
        for (const Corner& corner : fan)
            if (glm::vec3& normal = m_mesh.normals[m_mesh.indices[corner.index]]; normal == glm::vec3(0))
                normal = average;
    }

    void blendAcrossCreases(const std::vector<Corner>& fan, const glm::vec3& average, Splits& splits) {
        // Only a sample of a huge fan is blended, and only its newest copies are reused, which keeps the work linear.
        constexpr size_t maxCompared = 64;
        const size_t stride = fan.size() / maxCompared + 1, firstCopy = splits.vertices.size();
        std::vector<bool> isGiven(fan.size());
        for (size_t i = 0; i < fan.size(); ++i)
            isGiven[i] = m_mesh.normals[m_mesh.indices[fan[i].index]] != glm::vec3(0);

        for (size_t i = 0; i < fan.size(); ++i) {
            if (isGiven[i])
                continue;
            const Corner& corner = fan[i];
            glm::vec3 sum(0);
            for (size_t other = 0; other < fan.size(); other += stride)
                if (glm::dot(corner.faceNormal, fan[other].faceNormal) > m_creaseCosine)
                    sum += fan[other].faceNormal * fan[other].angle;
            const std::pair<uint32_t, glm::vec3> wanted(m_mesh.indices[corner.index],
                                                        unitOr(sum, unitOr(corner.faceNormal, average)));
            glm::vec3& normal = m_mesh.normals[wanted.first];
            if (normal == glm::vec3(0))
                normal = wanted.second;
            if (normal == wanted.second)
                continue;

            const size_t candidates = std::min(splits.vertices.size() - firstCopy, maxCompared);
            const auto found =
                std::find(splits.vertices.end() - std::ptrdiff_t(candidates), splits.vertices.end(), wanted);
            splits.corners.emplace_back(corner.index, uint32_t(found - splits.vertices.begin()));
            if (found == splits.vertices.end())
                splits.vertices.push_back(wanted);
        }
    }

    void addVertices(const Splits& splits) {
        const auto firstNew = uint32_t(m_mesh.positions.size());
        for (const auto& [original, normal] : splits.vertices) {
            appendVertex(m_mesh, m_mesh, original);
            m_mesh.normals.back() = normal;
        }
        for (const auto& [index, vertex] : splits.corners)
            m_mesh.indices[index] = firstNew + vertex;
    }

    MeshData& m_mesh;
    std::span<const uint32_t> m_placeOf;
    float m_creaseCosine, m_halfCreaseCosine;
    std::vector<uint32_t> m_fanEnds; ///< For each place, where its fan ends in m_fans.
    /// For each corner, where its triangle starts in the indices, times four, plus which of its corners it is.
    std::vector<uint32_t> m_fans;
};

} // namespace

void estimateVertexNormals(MeshData& mesh, std::span<const uint32_t> placeOf, double creaseDegrees) {
    VertexNormalEstimator(mesh, placeOf, creaseDegrees).run();
}

} // namespace diorama
