#pragma once

#include "core/scene/Poses.h"

namespace diorama {

/// Measured in world space, counting a mesh once for each node that has it.
struct Statistics {
    size_t triangles = 0;
    size_t lines = 0;
    size_t points = 0;
    double area = 0;
    Box bounds; ///< Tight around the vertices in use.
    bool hasUvs = false;
    bool hasColors = false;
    std::vector<MaterialId> materials; ///< Those that some part uses.
};

Statistics measure(const Scene& scene);
/// Of the nodes at and below `roots`.
Statistics measure(const Scene& scene, const Poses& poses, std::span<const NodeId> roots);

} // namespace diorama
