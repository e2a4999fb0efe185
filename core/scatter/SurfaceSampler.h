#pragma once

#include "core/scatter/Sowing.h"

namespace diorama {

/// Picks spots evenly over those triangles of some meshes that are within the slope limit.
class SurfaceSampler {
public:
    /// The time is linear in the triangles. Throws Error if there are too many.
    SurfaceSampler(std::vector<StandingMesh> meshes, const ScatterSettings& settings);

    /// In square metres.
    double area() const { return m_triangles.empty() ? 0 : m_triangles.back().areaSoFar; }

    /// The area must not be zero.
    SurfaceSpot pick(SeededRandom& random) const;

private:
    struct Triangle {
        double areaSoFar; ///< Its own area and those of the triangles before it.
        uint32_t mesh;
        uint32_t firstIndex;
    };

    /// In the world, and anticlockwise from the front even if the mesh is mirrored.
    std::array<Vec3, 3> cornersOf(uint32_t mesh, uint32_t firstIndex) const;

    std::vector<StandingMesh> m_meshes;
    std::vector<bool> m_isMirrored;
    std::vector<Triangle> m_triangles;
};

} // namespace diorama
