#pragma once

#include "core/verbs/Verb.h"

namespace diorama::verbs {

// Verbs that turn each mesh at and below `nodes` into a group of its pieces, and return the groups.

/// Cuts between the faces, lines and points that do not touch.
struct SplitByLooseParts {
    std::vector<NodeId> nodes;

    static Verb describe();
    std::vector<NodeId> apply(Transaction& edit) const;
};

/// Makes a piece for each material.
struct SplitByMaterial {
    std::vector<NodeId> nodes;

    static Verb describe();
    std::vector<NodeId> apply(Transaction& edit) const;
};

} // namespace diorama::verbs
