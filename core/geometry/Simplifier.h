#pragma once

#include "core/Progress.h"

#include <glm/glm.hpp>

#include <span>
#include <vector>

namespace diorama {

/// Reduces the number of indexed triangles in steps, with meshoptimizer. It makes no new vertices, and moves none.
class Simplifier {
public:
    /// Vertices that share a position form a seam. `positions` and `progress` must outlive this.
    Simplifier(std::span<const glm::vec3> positions, std::vector<uint32_t> indices, const Progress& progress);

    /// Comes near that many triangles, giving up seams and then topology if they stand in the way. Returns false once
    /// it can do no more. Throws Cancelled.
    bool reduceTo(size_t triangles);

    const std::vector<uint32_t>& indices() const { return m_indices; }
    /// About how far the surface has moved since the start, in the units of the positions.
    double error() const { return m_error; }
    /// Whether every step so far has left the seams where they were.
    bool keepsSeams() const { return m_keepsSeams; }

private:
    enum class Method : uint8_t {
        CollapseEdges,   ///< Keeps the topology.
        ClusterVertices, ///< Merges nearby vertices, whether or not an edge joins them.
    };

    /// The outcome of one try at a step.
    struct Attempt {
        std::vector<uint32_t> indices;
        double error = 0;
    };

    /// Tries to keep only `share` of the given triangles.
    Attempt attempt(std::span<const uint32_t> indices, double share, Method method);
    /// attempt() on the present triangles, with the vertices at each position counted as one.
    Attempt attemptWithoutSeams(double share);
    /// Adds what is left of one piece of the mesh to `result`.
    void reducePiece(std::span<const uint32_t> piece, double share, Method method, Attempt& result);

    std::span<const glm::vec3> m_positions;
    std::vector<uint32_t> m_indices;
    std::vector<uint32_t> m_localIndex; ///< For each vertex, its number within the piece that is being reduced.
    const Progress& m_progress;
    bool m_keepsSeams = true;
    double m_error = 0;
};

} // namespace diorama
