#pragma once

#include "core/verbs/Verb.h"

namespace diorama::verbs {

// Verbs for prefabs and their placements. core/edit/PrefabEdits.h and OverrideEdits.h have the details.

/// Makes a prefab of nodes, and selects and returns the placement that takes their place.
struct MakePrefab {
    std::vector<NodeId> nodes;
    QString name = {}; ///< If empty, the prefab is named after the first node.

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

/// Adds a placement at the top level, and selects and returns it.
struct PlacePrefab {
    PrefabId prefab = {};
    Transform transform = {};

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

/// Turns placements into ordinary groups.
struct Unpack {
    std::vector<NodeId> nodes;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Gives placements a copy of their prefab, which no other placement follows.
struct MakePrefabUnique {
    std::vector<NodeId> nodes;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Puts a placement in the place of each node, and selects and returns the placements. It fails if any of the nodes
/// holds a locked one.
struct ReplaceWith {
    std::vector<NodeId> nodes;
    PrefabId prefab = {};

    static Verb describe();
    std::vector<NodeId> apply(Transaction& edit) const;
};

/// Gives parts the values of their prefab again.
struct RevertOverrides {
    std::vector<NodeId> nodes;
    QString property = {}; ///< The key of one property of these nodes, or empty for all at and below them.

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Gives a prefab the values of these parts, and so passes them on to its other placements.
struct ApplyOverrides {
    std::vector<NodeId> nodes;
    QString property = {}; ///< As for RevertOverrides. If empty, added nodes join the prefab too.

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Deletes a prefab. Its placements become ordinary groups.
struct DeletePrefab {
    PrefabId prefab = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

} // namespace diorama::verbs
