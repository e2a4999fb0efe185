#include "core/verbs/MaterialVerbs.h"

#include "core/edit/AssetEdits.h"
#include "core/property/Links.h"

namespace diorama::verbs {
namespace {

template <class Typed>
void addMaterialsParameter(PropertyRows<Typed>& rows) {
    rows.add("materials", Text::tr("Materials"), DIORAMA_FIELD(materials)).linksTo(Owner::Material).required();
}

} // namespace

Verb ConvertMaterials::describe() {
    return makeVerb<ConvertMaterials>("convertMaterials", Text::tr("Convert Materials"), [](auto& rows) {
        addMaterialsParameter(rows);
        rows.add("model", Text::tr("Shading"), DIORAMA_FIELD(model))
            .choices({{"classic", Text::tr("Classic OpenGL")}, {"pbr", Text::tr("Metal / roughness")}});
    });
}

size_t ConvertMaterials::apply(Transaction& edit) const {
    return convertMaterials(edit, materials, model);
}

Verb ReplaceMaterials::describe() {
    return makeVerb<ReplaceMaterials>("replaceMaterials", Text::tr("Replace Everywhere"), [](auto& rows) {
        addMaterialsParameter(rows);
        rows.add("replacement", Text::tr("Material"), DIORAMA_FIELD(replacement)).linksTo(Owner::Material);
    });
}

void ReplaceMaterials::apply(Transaction& edit) const {
    IdMap replacements(IdMap::Unlisted::Keep);
    for (const MaterialId id : materials)
        replacements.set(id, replacement);
    replaceMaterials(edit, replacements);
}

Verb MergeDuplicateMaterials::describe() {
    return makeVerb<MergeDuplicateMaterials>("mergeDuplicateMaterials", Text::tr("Merge Duplicates"),
                                             [](auto& rows) { addMaterialsParameter(rows); });
}

size_t MergeDuplicateMaterials::apply(Transaction& edit) const {
    return mergeDuplicateMaterials(edit, materials);
}

Verb DeleteMaterials::describe() {
    return makeVerb<DeleteMaterials>("deleteMaterials", Text::tr("Delete Materials"),
                                     [](auto& rows) { addMaterialsParameter(rows); });
}

void DeleteMaterials::apply(Transaction& edit) const {
    std::map<MaterialId, MaterialId> heirs;
    for (const MaterialId id : materials)
        heirs[id] = MaterialId();
    deleteMaterials(edit, heirs);
}

} // namespace diorama::verbs
