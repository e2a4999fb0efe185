#pragma once

#include "core/verbs/Verb.h"

namespace diorama::verbs {

/// Renames nodes, in the order of the tree. First `find` is replaced in each name, and then the pattern is applied.
struct RenameMany {
    std::vector<NodeId> nodes;
    /// The new name. A run of # stands for the number, with at least that many digits, and * for the name so far. If it
    /// is empty, the name so far is kept.
    QString pattern = {};
    int firstNumber = 1;
    QString find = {}; ///< Plain text, in any letter case.
    QString replacement = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

} // namespace diorama::verbs
