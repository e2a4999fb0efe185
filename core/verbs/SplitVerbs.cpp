#include "core/verbs/SplitVerbs.h"

#include "core/edit/SplitEdits.h"

namespace diorama::verbs {

Verb SplitByLooseParts::describe() {
    return makeVerb<SplitByLooseParts>("splitByLooseParts", Text::tr("Split by Loose Parts"),
                                       [](auto& rows) { addNodesParameter(rows); });
}

std::vector<NodeId> SplitByLooseParts::apply(Transaction& edit) const {
    return splitMeshes(edit, nodes, SplitBy::LooseParts);
}

Verb SplitByMaterial::describe() {
    return makeVerb<SplitByMaterial>("splitByMaterial", Text::tr("Split by Material"),
                                     [](auto& rows) { addNodesParameter(rows); });
}

std::vector<NodeId> SplitByMaterial::apply(Transaction& edit) const {
    return splitMeshes(edit, nodes, SplitBy::Material);
}

} // namespace diorama::verbs
