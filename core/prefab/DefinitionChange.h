#pragma once

#include "core/prefab/PrefabTracks.h"

namespace diorama {

/// The differences between two versions of a prefab's contents, which DefinitionBuilder has made one from the other.
/// Both must outlive it.
struct DefinitionChange {
    DefinitionChange(const PrefabParts& before, const PrefabParts& after);

    /// A property of a node that both versions have.
    struct ChangedValue {
        NodeId original;
        const Property* property = nullptr;
        Value before;
        Value after;
    };

    /// A track of a node that the new version has. Either of the two may be null.
    struct ChangedTrack {
        TrackAddress address;
        const Track* before = nullptr;
        const Track* after = nullptr;
    };

    bool isEmpty() const { return !changesTree && values.empty() && tracks.empty(); }

    const PrefabParts& before;
    const PrefabParts& after;
    bool changesTree = false; ///< Nodes were added, removed or moved, or a nested placement has another prefab.
    std::vector<ChangedValue> values;
    std::vector<ChangedTrack> tracks;
};

} // namespace diorama
