#pragma once

#include "core/scene/Poses.h"

namespace diorama {

/// How much geometry some nodes have, whether they are visible or not. It is measured in the world, and a mesh counts
/// once for each node that has it.
struct Statistics {
    size_t triangles = 0;
    size_t lines = 0;
    size_t points = 0;
    double area = 0;                   ///< Of the triangles, in square metres.
    Box bounds;                        ///< Tight around the vertices in use, and empty if there are none.
    bool hasUvs = false;               ///< Whether any of the meshes has texture coordinates.
    bool hasColors = false;            ///< Whether any of the meshes has vertex colours.
    std::vector<MaterialId> materials; ///< Those that some part uses, in order of id and without the default one.
};

/// Measures a whole scene. It reads every triangle, on several threads for a large mesh.
Statistics measure(const Scene& scene);
/// Measures the nodes at and below `roots`.
Statistics measure(const Scene& scene, const Poses& poses, std::span<const NodeId> roots);

} // namespace diorama
