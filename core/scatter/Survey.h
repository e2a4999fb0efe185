#pragma once

#include "core/scatter/ScatterSettings.h"

namespace diorama {

// What a scene holds, as scattering sees it. A placement counts as *scattered* if its prefab is listed in the settings,
// or if it is a child of a *scatter group*. Scattered things are kept at a distance, and are never landed on.

/// Whether scattering made this group. That is told by its key, which outlasts renaming and saving.
bool isScatterGroup(const Node& node);

/// Adds an empty scatter group at the top level, named after the prefabs.
NodeId addScatterGroup(Transaction& edit, const ScatterSettings& settings);

/// Whether a node is a scattered placement, or lies below one.
bool liesInScattered(const Scene& scene, NodeId id, const ScatterSettings& settings);

/// A shown mesh that is not scattered.
struct StandingMesh {
    NodeId node;
    GeometryPtr geometry;
    Mat4 matrix; ///< To the world.
    Box bounds;  ///< In the world.
};

/// A scattered placement, and the point of the world on which it stands.
struct ScatteredPlacement {
    NodeId node;
    Vec3 foot;
};

/// All that is shown, in the order of the tree.
struct Survey {
    Survey(const Scene& scene, const Poses& poses, const ScatterSettings& settings);

    std::vector<StandingMesh> meshes;
    std::vector<ScatteredPlacement> scattered;
};

} // namespace diorama
