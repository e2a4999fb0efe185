#include "core/verbs/AssetVerbs.h"

#include "core/edit/AssetEdits.h"
#include "core/edit/EffectEdits.h"
#include "core/edit/MeshEdits.h"
#include "core/presets/MaterialPresets.h"
#include "core/property/KnownProperties.h"

namespace diorama::verbs {
namespace {

std::vector<Choice> presetChoices() {
    std::vector<Choice> choices;
    for (const Material& preset : materialPresets())
        choices.push_back({preset.key, preset.name});
    return choices;
}

} // namespace

Verb MakeMeshesUnique::describe() {
    return makeVerb<MakeMeshesUnique>("makeMeshesUnique", Text::tr("Make Meshes Unique"),
                                      [](auto& rows) { addNodesParameter(rows); });
}

void MakeMeshesUnique::apply(Transaction& edit) const {
    makeMeshesUnique(edit, meshNodesUnder(edit.scene(), nodes));
}

Verb RecomputeNormals::describe() {
    return makeVerb<RecomputeNormals>("recomputeNormals", Text::tr("Recompute Normals"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("creaseDegrees", Text::tr("Crease angle"), DIORAMA_FIELD(creaseDegrees)).degrees(0, 180);
    });
}

void RecomputeNormals::apply(Transaction& edit) const {
    recomputeNormals(edit, nodes, creaseDegrees);
}

Verb FlipNormals::describe() {
    return makeVerb<FlipNormals>("flipNormals", Text::tr("Flip Normals"), [](auto& rows) { addNodesParameter(rows); });
}

void FlipNormals::apply(Transaction& edit) const {
    flipNormals(edit, nodes);
}

Verb AddMaterial::describe() {
    return makeVerb<AddMaterial>("addMaterial", Text::tr("New Material"), [](auto& rows) {
        rows.add("name", Text::tr("Name"), DIORAMA_FIELD(name));
        rows.add("color", Text::tr("Colour"), DIORAMA_FIELD(color)).color();
    });
}

MaterialId AddMaterial::apply(Transaction& edit) const {
    return addMaterial(edit, plainMaterial(name, color));
}

Verb DuplicateMaterial::describe() {
    return makeVerb<DuplicateMaterial>("duplicateMaterial", Text::tr("Duplicate Material"), [](auto& rows) {
        rows.add("material", Text::tr("Material"), DIORAMA_FIELD(material)).linksTo(Owner::Material).required();
    });
}

MaterialId DuplicateMaterial::apply(Transaction& edit) const {
    return duplicateMaterial(edit, material);
}

Verb AssignMaterial::describe() {
    return makeVerb<AssignMaterial>("assignMaterial", Text::tr("Assign Material"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("material", Text::tr("Material"), DIORAMA_FIELD(material)).linksTo(Owner::Material);
        rows.add("slot", Text::tr("Slot"), DIORAMA_FIELD(slot)).range(-1, 1e9, 0.1);
    });
}

void AssignMaterial::apply(Transaction& edit) const {
    if (slot < 0)
        assignMaterial(edit, nodes, material);
    else
        assignMaterial(edit, nodes, uint32_t(slot), material);
}

Verb ApplyPreset::describe() {
    return makeVerb<ApplyPreset>("applyPreset", Text::tr("Apply a Preset"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("preset", Text::tr("Material"), DIORAMA_FIELD(preset)).choices(presetChoices());
    });
}

void ApplyPreset::apply(Transaction& edit) const {
    if (!meshNodesUnder(edit.scene(), nodes).empty())
        assignMaterial(edit, nodes, addMaterial(edit, materialPresets().at(size_t(preset))));
}

Verb MakeMaterialsUnique::describe() {
    return makeVerb<MakeMaterialsUnique>("makeMaterialsUnique", Text::tr("Make Materials Unique"),
                                         [](auto& rows) { addNodesParameter(rows); });
}

void MakeMaterialsUnique::apply(Transaction& edit) const {
    makeMaterialsUnique(edit, nodes);
}

Verb PurgeUnused::describe() {
    return makeVerb<PurgeUnused>("purgeUnused", Text::tr("Purge Unused Materials"), [](auto&) {});
}

size_t PurgeUnused::apply(Transaction& edit) const {
    return purgeUnused(edit);
}

Verb AddEffect::describe() {
    return makeVerb<AddEffect>("addEffect", Text::tr("Add Effect"), [](auto& rows) {
        rows.add("type", Text::tr("Type"), DIORAMA_FIELD(type)).choices(properties::effectKind().choices);
    });
}

EffectId AddEffect::apply(Transaction& edit) const {
    return addEffect(edit, type);
}

Verb MoveEffect::describe() {
    return makeVerb<MoveEffect>("moveEffect", Text::tr("Move Effect"), [](auto& rows) {
        rows.add("effect", Text::tr("Effect"), DIORAMA_FIELD(effect)).linksTo(Owner::Effect).required();
        rows.add("step", Text::tr("Step"), DIORAMA_FIELD(step)).range(-1, 1, 0.1);
    });
}

EffectId MoveEffect::apply(Transaction& edit) const {
    return step == 0 ? effect : moveEffect(edit, effect, step);
}

Verb DeleteEffect::describe() {
    return makeVerb<DeleteEffect>("deleteEffect", Text::tr("Delete Effect"), [](auto& rows) {
        rows.add("effect", Text::tr("Effect"), DIORAMA_FIELD(effect)).linksTo(Owner::Effect).required();
    });
}

void DeleteEffect::apply(Transaction& edit) const {
    edit.apply(swapAsset(effect, std::nullopt));
}

} // namespace diorama::verbs
