#pragma once

#include "core/prefab/PrefabTracks.h"

#include <functional>

namespace diorama {

/// Says what capture() takes from a placement into its prefab. What it does not take stays as the prefab had it.
struct CaptureRules {
    /// Whether a node that is not a part joins the prefab. If it does not, nor does anything below it.
    std::function<bool(NodeId)> takesNode = [](NodeId) { return true; };
    /// Whether the value of a part's property is taken.
    std::function<bool(NodeId, const Property&)> takesValue = [](NodeId, const Property&) { return true; };
    /// Whether a part's track, or its lack of one, is taken. The second argument is that track, or null.
    std::function<bool(const TrackAddress&, const Track*)> takesTrack = [](const TrackAddress&, const Track*) {
        return true;
    };
    /// Put before the keys of the nodes that join.
    QString keyPrefix = {};
};

/// The CaptureRules::keyPrefix for a prefab. The file of one that has a source may gain an object of any name, and that
/// must not be taken for one that the user added.
inline QString keyPrefixForRecruits(const Prefab& prefab) {
    return prefab.source.file.isEmpty() ? QString() : QString("added-");
}

/// A node of the scene that is to become a part, and the key that it then has.
struct Recruit {
    NodeId node;
    QString key;
};

struct Captured {
    PrefabPartsPtr parts;
    std::vector<Recruit> recruits; ///< The nodes that have joined the prefab.
    std::vector<NodeId> members;   ///< All the nodes that stand for one of `parts`, whether they are new or not.
};

/// Makes the next version of the contents `before` from what lies below `root`, which places them. The tree is always
/// taken as it is. For a new prefab `before` is empty, and `root` is any node, or null for the whole scene. The scene
/// must be at rest. Throws Error if a nested placement does not have the tree of its prefab.
Captured capture(const Scene& scene, NodeId root, const PrefabParts& before, const CaptureRules& rules = {});

} // namespace diorama
