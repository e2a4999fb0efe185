#include "core/verbs/RoomVerbs.h"

#include "core/edit/RoomEdits.h"

namespace diorama::verbs {

Verb AddRoom::describe() {
    return makeVerb<AddRoom>("addRoom", Text::tr("Add Room"), [](auto& rows) {
        rows.add("position", Text::tr("Position"), DIORAMA_FIELD(position)).metres();
        rows.add("size", Text::tr("Size"), DIORAMA_FIELD(size)).metres().range(0.01, 1e6);
    });
}

NodeId AddRoom::apply(Transaction& edit) const {
    return addRoom(edit, position, size);
}

Verb AddOpening::describe() {
    return makeVerb<AddOpening>("addOpening", Text::tr("Add Opening"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("kind", Text::tr("Type"), DIORAMA_FIELD(kind))
            .choices({{"door", Text::tr("Door")}, {"window", Text::tr("Window", "in a wall")}});
    });
}

void AddOpening::apply(Transaction& edit) const {
    addOpening(edit, nodes, kind);
}

} // namespace diorama::verbs
