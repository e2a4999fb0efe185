#pragma once

#include "core/verbs/Verb.h"

// Verbs that change the tree of nodes. core/edit/TreeEdits.h has the details.
namespace diorama::verbs {

/// Puts a copy after each node, and selects and returns the copies.
struct Duplicate {
    std::vector<NodeId> nodes;

    static Verb describe();
    std::vector<NodeId> apply(Transaction& edit) const;
};

/// Throws Error if any of the nodes or their descendants is locked.
void refuseToDeleteLocked(const Scene& scene, std::span<const NodeId> nodes);

/// Deletes nodes with their descendants. It fails if any of those is locked. A part of a prefab that is not open is
/// hidden instead.
struct Remove {
    std::vector<NodeId> nodes;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Gathers nodes under a new group, which it selects and returns.
struct Group {
    std::vector<NodeId> nodes;

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

/// Moves the children of each node up beside it, and deletes it if it was only a group.
struct Ungroup {
    std::vector<NodeId> nodes;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Puts nodes under another parent or in another row. They stay where they are in the world.
struct Reparent {
    std::vector<NodeId> nodes;
    NodeId parent = {}; ///< Null for the top level.
    int row = -1;       ///< The child that they go before, or -1 for the end.

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Shows or hides nodes.
struct SetVisible {
    std::vector<NodeId> nodes;
    bool visible = true;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Locks or unlocks nodes.
struct SetLocked {
    std::vector<NodeId> nodes;
    bool locked = true;

    static Verb describe();
    void apply(Transaction& edit) const;
};

} // namespace diorama::verbs
