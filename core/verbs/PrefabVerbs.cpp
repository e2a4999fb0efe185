#include "core/verbs/PrefabVerbs.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/edit/OverrideEdits.h"
#include "core/edit/PrefabEdits.h"
#include "core/prefab/Placement.h"
#include "core/verbs/TreeVerbs.h"

namespace diorama::verbs {

namespace {

template <class Typed>
void addPrefabParameter(PropertyRows<Typed>& rows) {
    rows.add("prefab", Text::tr("Prefab"), DIORAMA_FIELD(prefab)).linksTo(Owner::Prefab).required();
}

template <class Typed>
void addOverrideParameters(PropertyRows<Typed>& rows) {
    addNodesParameter(rows);
    rows.add("property", Text::tr("Property"), DIORAMA_FIELD(property)).checkedBy([](const QString& key) {
        const bool isKnown = key.isEmpty() || std::ranges::count(nodeProperties(), key, &Property::key) > 0;
        return isKnown ? QString() : Text::tr("is not a property of objects");
    });
}

/// Null for an empty key.
const Property* nodePropertyWithKey(const QString& key) {
    const auto found = std::ranges::find(nodeProperties(), key, &Property::key);
    return found == nodeProperties().end() ? nullptr : *found;
}

} // namespace

Verb MakePrefab::describe() {
    return makeVerb<MakePrefab>("makePrefab", Text::tr("Make Prefab"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("name", Text::tr("Name"), DIORAMA_FIELD(name));
    });
}

NodeId MakePrefab::apply(Transaction& edit) const {
    return makePrefab(edit, nodes, name);
}

Verb PlacePrefab::describe() {
    return makeVerb<PlacePrefab>("place", Text::tr("Place Prefab"), [](auto& rows) {
        addPrefabParameter(rows);
        rows.add("position", Text::tr("Position"), DIORAMA_FIELD(transform.position)).metres();
        rows.add("rotation", Text::tr("Rotation"), DIORAMA_FIELD(transform.rotation)).degrees();
        rows.add("scale", Text::tr("Scale"), DIORAMA_FIELD(transform.scale));
    });
}

NodeId PlacePrefab::apply(Transaction& edit) const {
    const NodeId id = placePrefabs(edit, std::array{NewPlacement{prefab, transform}}).front();
    edit.select(Selection(id));
    return id;
}

Verb Unpack::describe() {
    return makeVerb<Unpack>("unpack", Text::tr("Unpack"), [](auto& rows) { addNodesParameter(rows); });
}

void Unpack::apply(Transaction& edit) const {
    unpackPlacements(edit, nodes);
}

Verb MakePrefabUnique::describe() {
    return makeVerb<MakePrefabUnique>("makePrefabUnique", Text::tr("Make Prefab Unique"),
                                      [](auto& rows) { addNodesParameter(rows); });
}

void MakePrefabUnique::apply(Transaction& edit) const {
    makePrefabsUnique(edit, nodes);
}

Verb ReplaceWith::describe() {
    return makeVerb<ReplaceWith>("replaceWith", Text::tr("Replace With"), [](auto& rows) {
        addNodesParameter(rows);
        addPrefabParameter(rows);
    });
}

std::vector<NodeId> ReplaceWith::apply(Transaction& edit) const {
    refuseToDeleteLocked(edit.scene(), nodes);
    return replaceWithPrefab(edit, nodes, prefab);
}

Verb RevertOverrides::describe() {
    return makeVerb<RevertOverrides>("revertOverrides", Text::tr("Revert Overrides"),
                                     [](auto& rows) { addOverrideParameters(rows); });
}

void RevertOverrides::apply(Transaction& edit) const {
    revertOverrides(edit, nodes, nodePropertyWithKey(property));
}

Verb ApplyOverrides::describe() {
    return makeVerb<ApplyOverrides>("applyOverrides", Text::tr("Apply Overrides to Prefab"),
                                    [](auto& rows) { addOverrideParameters(rows); });
}

void ApplyOverrides::apply(Transaction& edit) const {
    applyOverrides(edit, nodes, nodePropertyWithKey(property));
}

Verb DeletePrefab::describe() {
    return makeVerb<DeletePrefab>("deletePrefab", Text::tr("Delete Prefab"),
                                  [](auto& rows) { addPrefabParameter(rows); });
}

void DeletePrefab::apply(Transaction& edit) const {
    deletePrefab(edit, prefab);
}

} // namespace diorama::verbs
