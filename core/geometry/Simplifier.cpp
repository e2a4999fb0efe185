#include "core/geometry/Simplifier.h"

#include <meshoptimizer.h>

#include <algorithm>

namespace diorama {
namespace {

/// A larger mesh is thinned in pieces whose edges stay put. They fit the processor's cache, and allow cancelling.
constexpr size_t indicesInPiece = 3 * 60'000;
constexpr uint32_t notInPiece = ~0U;

/// Removes the triangles that have two corners in one place. meshoptimizer 0.22 leaves some where seams meet.
void removeCollapsedTriangles(std::vector<uint32_t>& indices, std::span<const glm::vec3> positions) {
    size_t end = 0;
    for (size_t i = 0; i < indices.size(); i += 3) {
        const glm::vec3 &a = positions[indices[i]], &b = positions[indices[i + 1]], &c = positions[indices[i + 2]];
        if (a == b || b == c || c == a)
            continue;
        for (size_t corner = 0; corner < 3; ++corner)
            indices[end + corner] = indices[i + corner];
        end += 3;
    }
    indices.resize(end);
}

} // namespace

Simplifier::Simplifier(std::span<const glm::vec3> positions, std::vector<uint32_t> indices, const Progress& progress)
    : m_positions(positions), m_indices(std::move(indices)), m_localIndex(positions.size(), notInPiece),
      m_progress(progress) {
    if (m_indices.size() > indicesInPiece)
        meshopt_spatialSortTriangles(m_indices.data(), m_indices.data(), m_indices.size(), &positions[0].x,
                                     positions.size(), sizeof(glm::vec3));
}

bool Simplifier::reduceTo(size_t triangles) {
    const double share = double(triangles * 3) / double(m_indices.size());
    // An attempt is good enough if it gets at least halfway to the target.
    const auto isEnough = [&](const Attempt& result) {
        return !result.indices.empty() && double(result.indices.size()) <= double(m_indices.size()) * (1 + share) / 2;
    };
    Attempt result = attempt(m_indices, share, Method::CollapseEdges);

    // Seams pin their vertices, which in the end either stops the work or spoils the form.
    const bool errorLeaps = m_indices.size() <= indicesInPiece && result.error > 2 * m_error;
    if (m_keepsSeams && (!isEnough(result) || errorLeaps)) {
        Attempt seamless = attemptWithoutSeams(share);
        const bool isMuchBetter = isEnough(seamless) && result.error > 3 * std::max(seamless.error, m_error);
        if (!isEnough(result) || isMuchBetter) {
            result = std::move(seamless);
            m_keepsSeams = false;
        }
    }
    if (!isEnough(result))
        result = attempt(m_indices, share, Method::ClusterVertices);
    if (!isEnough(result))
        return false;
    m_indices = std::move(result.indices);
    m_error = std::hypot(m_error, result.error);
    return true;
}

Simplifier::Attempt Simplifier::attemptWithoutSeams(double share) {
    std::vector<uint32_t> welded(m_indices.size());
    meshopt_generateShadowIndexBuffer(welded.data(), m_indices.data(), m_indices.size(), m_positions.data(),
                                      m_positions.size(), sizeof(glm::vec3), sizeof(glm::vec3));
    return attempt(welded, share, Method::CollapseEdges);
}

Simplifier::Attempt Simplifier::attempt(std::span<const uint32_t> indices, double share, Method method) {
    // Clustering cannot hold the edges of a piece still, so it takes the mesh whole.
    const size_t pieces = method == Method::ClusterVertices ? 1 : indices.size() / indicesInPiece + 1;
    const auto startOf = [&](size_t piece) { return indices.size() / 3 * piece / pieces * 3; };
    Attempt result;
    for (size_t piece = 0; piece < pieces; ++piece) {
        m_progress.throwIfCancelled();
        reducePiece(indices.subspan(startOf(piece), startOf(piece + 1) - startOf(piece)), share, method, result);
    }
    return result;
}

void Simplifier::reducePiece(std::span<const uint32_t> piece, double share, Method method, Attempt& result) {
    // The library's time and memory follow the number of vertices, so it is given only those of the piece.
    std::vector<uint32_t> vertices, local, kept;
    std::vector<glm::vec3> places;
    local.reserve(piece.size());
    for (const uint32_t vertex : piece) {
        if (m_localIndex[vertex] == notInPiece) {
            m_localIndex[vertex] = uint32_t(vertices.size());
            vertices.push_back(vertex);
            places.push_back(m_positions[vertex]);
        }
        local.push_back(m_localIndex[vertex]);
    }
    for (const uint32_t vertex : vertices)
        m_localIndex[vertex] = notInPiece;

    const size_t wanted = size_t(std::lround(double(piece.size()) * share / 3)) * 3;
    const unsigned options = piece.size() < m_indices.size() ? meshopt_SimplifyLockBorder : 0;
    float error = 0;
    // Returns how many indices the library kept for triangles that had collapsed.
    const auto simplifyTo = [&](size_t target) {
        kept.resize(piece.size());
        constexpr float anyError = 1; // As a share of the mesh's size.
        size_t count = 0;
        if (method == Method::ClusterVertices)
            count = meshopt_simplifySloppy(kept.data(), local.data(), local.size(), &places[0].x, places.size(),
                                           sizeof(glm::vec3), target, anyError, &error);
        else
            count = meshopt_simplify(kept.data(), local.data(), local.size(), &places[0].x, places.size(),
                                     sizeof(glm::vec3), target, anyError, options, &error);
        kept.resize(count);
        removeCollapsedTriangles(kept, places);
        return count - kept.size();
    };
    // Collapsed triangles count toward the target, so with many of them the result is coarser than was asked for.
    const size_t collapsed = simplifyTo(wanted);
    if (collapsed > wanted / 16)
        simplifyTo(std::min(wanted + collapsed, piece.size()));
    for (const uint32_t index : kept)
        result.indices.push_back(vertices[index]);
    // The library measures how far a vertex is moved off its planes. The surface between vertices moves less, and
    // is allowed three quarters of that, unless the triangles are so few that they span the whole mesh.
    constexpr size_t fewTriangles = 12;
    const bool getsFullError = method == Method::ClusterVertices || kept.size() / 3 < fewTriangles;
    const double size = meshopt_simplifyScale(&places[0].x, places.size(), sizeof(glm::vec3));
    result.error = std::max(result.error, size * error * (getsFullError ? 1 : 0.75));
}

} // namespace diorama
