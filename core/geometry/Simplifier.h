#pragma once

#include "core/Progress.h"

#include <glm/glm.hpp>

#include <span>
#include <vector>

namespace diorama {

/// Thins out indexed triangles, step by step, keeping some of their vertices.
class Simplifier {
public:
    /// Vertices that share a position form a seam. `positions` and `progress` must outlive this.
    Simplifier(std::span<const glm::vec3> positions, std::vector<uint32_t> indices, const Progress& progress);

    /// Comes near that many triangles, giving up seams and then topology if they stand in the way. Returns false once
    /// it can do no more. Throws Cancelled.
    bool reduceTo(size_t triangles);

    const std::vector<uint32_t>& indices() const { return m_indices; }
    /// About how far the surface has moved since the start.
    double error() const { return m_error; }
    bool keepsSeams() const { return m_keepsSeams; }

private:
    struct Attempt {
        std::vector<uint32_t> indices;
        double error = 0;
    };

    /// With `clusters`, nearby vertices are merged whether or not an edge joins them.
    Attempt attempt(std::span<const uint32_t> indices, double share, bool clusters);
    void reducePiece(std::span<const uint32_t> piece, double share, bool clusters, Attempt& result);

    std::span<const glm::vec3> m_positions;
    std::vector<uint32_t> m_indices, m_localIndex;
    const Progress& m_progress;
    bool m_keepsSeams = true;
    double m_error = 0;
};

} // namespace diorama
