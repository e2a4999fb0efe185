#include "core/verbs/TreeVerbs.h"

#include "core/Error.h"
#include "core/edit/OverrideEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/property/KnownProperties.h"

namespace diorama::verbs {
namespace {

void setSwitchOfNodes(Transaction& edit, const Property& property, std::span<const NodeId> nodes, bool isOn) {
    std::vector<Assignment> assignments;
    assignments.reserve(nodes.size());
    for (const NodeId id : nodes)
        assignments.push_back({id.value, isOn});
    edit.set(property, std::move(assignments));
}

} // namespace

Verb Duplicate::describe() {
    return makeVerb<Duplicate>("duplicate", Text::tr("Duplicate"), [](auto& rows) { addNodesParameter(rows); });
}

std::vector<NodeId> Duplicate::apply(Transaction& edit) const {
    return duplicateNodes(edit, nodes);
}

Verb Remove::describe() {
    return makeVerb<Remove>("remove", Text::tr("Delete"), [](auto& rows) { addNodesParameter(rows); });
}

void refuseToDeleteLocked(const Scene& scene, std::span<const NodeId> nodes) {
    scene.walk(scene.topmost(nodes), [](NodeId, const Node& node) {
        if (node.locked)
            throw Error(Text::tr("“%1” is locked, so what holds it cannot be deleted.").arg(node.name));
    });
}

void Remove::apply(Transaction& edit) const {
    refuseToDeleteLocked(edit.scene(), nodes);
    deleteOrHideNodes(edit, nodes);
}

Verb Group::describe() {
    return makeVerb<Group>("group", Text::tr("Group"), [](auto& rows) { addNodesParameter(rows); });
}

NodeId Group::apply(Transaction& edit) const {
    return groupNodes(edit, nodes);
}

Verb Ungroup::describe() {
    return makeVerb<Ungroup>("ungroup", Text::tr("Ungroup"), [](auto& rows) { addNodesParameter(rows); });
}

void Ungroup::apply(Transaction& edit) const {
    ungroupNodes(edit, nodes);
}

Verb Reparent::describe() {
    return makeVerb<Reparent>("reparent", Text::tr("Rearrange"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("parent", Text::tr("Parent"), DIORAMA_FIELD(parent)).linksTo(Owner::Node);
        rows.add("row", Text::tr("Row"), DIORAMA_FIELD(row)).range(-1, 1e9, 0.1);
    });
}

void Reparent::apply(Transaction& edit) const {
    reparentNodes(edit, nodes, parent, row);
}

Verb SetVisible::describe() {
    return makeVerb<SetVisible>("setVisible", Text::tr("Show or Hide"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("visible", Text::tr("Visible"), DIORAMA_FIELD(visible));
    });
}

void SetVisible::apply(Transaction& edit) const {
    setSwitchOfNodes(edit, properties::visible(), nodes, visible);
}

Verb SetLocked::describe() {
    return makeVerb<SetLocked>("setLocked", Text::tr("Lock or Unlock"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("locked", Text::tr("Locked"), DIORAMA_FIELD(locked));
    });
}

void SetLocked::apply(Transaction& edit) const {
    setSwitchOfNodes(edit, properties::locked(), nodes, locked);
}

} // namespace diorama::verbs
