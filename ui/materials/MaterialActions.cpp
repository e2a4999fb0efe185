#include "ui/materials/MaterialActions.h"

#include "core/shading/MaterialConversion.h"
#include "core/verbs/MaterialVerbs.h"
#include "ui/workspace/StepTitles.h"

namespace diorama {

void convertAndAnnounce(Workspace& workspace, const std::vector<MaterialId>& materials, ShadingModel model) {
    std::vector<MaterialId> changing = materials;
    std::erase_if(changing, [&](MaterialId id) {
        const Shading shading = workspace.scene().materials[id].shading;
        return model == ShadingModel::Classic ? shading != Shading::Pbr : !isClassicShading(shading);
    });
    size_t count = 0;
    workspace.edit(stepTitle(Text::tr("Convert"), workspace.scene(), changing),
                   [&](Transaction& edit) { count = runVerb(edit, verbs::ConvertMaterials{materials, model}); });
    Q_EMIT workspace.announced(Text::tr("Materials converted: %L1").arg(count));
}

void mergeAndAnnounce(Workspace& workspace, const std::vector<MaterialId>& materials) {
    size_t count = 0;
    workspace.edit(verbOf<verbs::MergeDuplicateMaterials>().title,
                   [&](Transaction& edit) { count = runVerb(edit, verbs::MergeDuplicateMaterials{materials}); });
    Q_EMIT workspace.announced(count == 0 ? Text::tr("No two of the materials are the same.")
                                          : Text::tr("Duplicate materials removed: %L1").arg(count));
}

void replaceAndAnnounce(Workspace& workspace, const std::vector<MaterialId>& materials, MaterialId replacement) {
    std::vector<MaterialId> replaced = materials;
    std::erase(replaced, replacement);
    const size_t users = usersOfMaterials(workspace.scene(), replaced).size();
    workspace.edit(stepTitle(Text::tr("Replace"), workspace.scene(), replaced),
                   [&](Transaction& edit) { runVerb(edit, verbs::ReplaceMaterials{replaced, replacement}); });
    Q_EMIT workspace.announced(Text::tr("Objects changed: %L1").arg(users));
}

void selectUsersOf(Workspace& workspace, const std::vector<MaterialId>& materials) {
    const std::vector<NodeId> users = usersOfMaterials(workspace.scene(), materials);
    workspace.document.select(Selection(users));
    Q_EMIT workspace.announced(Text::tr("Objects selected: %L1").arg(users.size()));
}

} // namespace diorama
