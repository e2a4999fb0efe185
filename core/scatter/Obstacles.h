#pragma once

#include "core/scatter/Survey.h"

namespace diorama {

/// The objects that stand on a surface, for telling whether something scattered there would run into one.
class Obstacles {
public:
    /// What is scattered counts as an upright cylinder of that `radius` and `height`. Only spots above or below
    /// `region` may be asked about.
    Obstacles(std::vector<StandingMesh> meshes, const Box& region, double radius, double height);

    bool isEmpty() const { return m_meshes.empty(); }

    /// Whether some mesh stands on, or hangs low over, the ground around a point.
    bool block(const Vec3& point) const;

private:
    glm::ivec2 cellOf(const Vec3& point) const;
    bool blocks(const StandingMesh& mesh, const Vec3& point) const;
    bool hasTrianglesAround(const StandingMesh& mesh, const Vec3& point) const;

    std::vector<StandingMesh> m_meshes;
    Box m_region;
    double m_radius;
    double m_height;
    int m_cellsAcross = 1;
    std::vector<std::vector<uint32_t>> m_cells; ///< For each cell of the region, the meshes that reach into it.
    std::vector<uint32_t> m_large;              ///< The meshes that cover too many cells to be filed under each.
};

} // namespace diorama
