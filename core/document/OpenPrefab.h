#pragma once

#include "core/prefab/PrefabTracks.h"

#include <unordered_map>

namespace diorama {

class Transaction;

/// Turns edits to the open placement into edits of its prefab. It remembers how the placement was, so that the
/// overrides and added nodes that it had before stay its own.
class OpenPrefab {
public:
    /// The scene must be at rest.
    OpenPrefab(const Scene& scene, NodeId placement);

    /// Gives the prefab all that has changed below the placement since this was made, and passes that on to the other
    /// placements. The scene must be at rest. Throws Error if the prefab cannot take the change.
    void absorbEdits(Transaction& edit) const;

private:
    /// Frees the parts that are still in the scene but no longer in the prefab.
    void releaseLeavers(Transaction& edit, const std::vector<NodeId>& members, const Prefab& prefab) const;

    NodeId m_placement;
    Scene m_before;                               ///< Copies of the nodes below the placement, as a flat list.
    std::unordered_map<NodeId, NodeId> m_copyOf;  ///< From each of those nodes to its copy.
    std::map<TrackAddress, Track> m_tracksBefore; ///< Their tracks.
};

} // namespace diorama
