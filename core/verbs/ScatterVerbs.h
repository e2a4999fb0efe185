#pragma once

#include "core/scatter/Fill.h"
#include "core/verbs/Verb.h"

namespace diorama::verbs {

/// Scatters placements over the meshes at and below `nodes`, or with none over the ground around the scene, and returns
/// them. See fillSurfaces(), and ScatterSettings for the members.
struct Fill {
    std::vector<NodeId> nodes;
    std::vector<PrefabId> prefabs = {};
    QString weights = {}; ///< A number for each prefab, parted by spaces. Those that are left out are 1.
    double density = ScatterSettings().density;
    double spacing = ScatterSettings().spacing;
    double slope = ScatterSettings().slope;
    bool followsNormal = ScatterSettings().followsNormal;
    Jitter jitter = ScatterSettings().jitter;
    double sink = ScatterSettings().sink;
    FillOptions options = {};

    /// The arguments that stand for these settings.
    static Fill with(std::vector<NodeId> nodes, const ScatterSettings& settings, const FillOptions& options);

    static Verb describe();
    std::vector<NodeId> apply(Transaction& edit) const;
};

} // namespace diorama::verbs
