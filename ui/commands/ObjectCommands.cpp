#include "ui/commands/ObjectCommands.h"

#include "core/verbs/AssetVerbs.h"
#include "core/verbs/SplitVerbs.h"
#include "core/verbs/TreeVerbs.h"
#include "ui/actions/Commands.h"
#include "ui/dialogs/ToolDialog.h"
#include "ui/materials/MaterialActions.h"

namespace diorama {

namespace {

/// A command that changes every node of the scene, as one undo step that is named after its text.
Command onAllNodes(Workspace& workspace, Command command, const NodeEdit& change) {
    command.run = [&workspace, change, title = QString(command.text).remove('&')] {
        workspace.edit(title, [&](Transaction& edit) { change(edit, edit.scene().nodes.ids()); });
    };
    return command;
}

/// Hides the nodes, or shows them if all are hidden.
void toggleVisible(Transaction& edit, std::span<const NodeId> ids) {
    const bool areAllHidden = std::ranges::none_of(ids, [&](NodeId id) { return edit.scene().nodes[id].visible; });
    runVerb(edit, verbs::SetVisible{{ids.begin(), ids.end()}, areAllHidden});
}

/// Locks the nodes, or unlocks them if all are locked.
void toggleLocked(Transaction& edit, std::span<const NodeId> ids) {
    const bool areAllLocked = std::ranges::all_of(ids, [&](NodeId id) { return edit.scene().nodes[id].locked; });
    runVerb(edit, verbs::SetLocked{{ids.begin(), ids.end()}, !areAllLocked});
}

void addSwitchCommands(Commands& commands, Workspace& workspace) {
    commands.add(onSelection(workspace, {"edit.hide", Commands::tr("Show or &Hide"), "shown", "H"}, toggleVisible));
    commands.add(onAllNodes(workspace, {"edit.showAll", Commands::tr("Sho&w All"), {}, "Shift+H"},
                            verbOnNodes(verbs::SetVisible{{}, true})));
    commands.add(onSelection(workspace, {"edit.lock", Commands::tr("&Lock or Unlock"), "locked", "L"}, toggleLocked));
    commands.add(onAllNodes(workspace, {"edit.unlockAll", Commands::tr("Unloc&k All"), {}, "Shift+L"},
                            verbOnNodes(verbs::SetLocked{{}, false})));

    Document& document = workspace.document;
    Command isolate{"edit.isolate", Commands::tr("&Isolate"), {}, "/"};
    isolate.run = [&document] {
        document.isolate(document.poses().isIsolating() ? std::vector<NodeId>() : document.selection().ids());
    };
    isolate.isEnabled = [&document] { return document.poses().isIsolating() || !document.selection().isEmpty(); };
    isolate.isChecked = [&document] { return document.poses().isIsolating(); };
    commands.add(isolate);
}

void purgeAndAnnounce(Workspace& workspace) {
    size_t count = 0;
    workspace.edit(Commands::tr("Purge Unused Materials"),
                   [&](Transaction& edit) { count = runVerb(edit, verbs::PurgeUnused()); });
    Q_EMIT workspace.announced(Commands::tr("Unused materials removed: %L1").arg(count));
}

void addMaterialCommands(Commands& commands, Workspace& workspace) {
    const std::vector<Choice>& presets = verbOf<verbs::ApplyPreset>().parameter("preset").choices;
    for (size_t index = 0; index < presets.size(); ++index) {
        const Choice& preset = presets[index];
        commands.add(onSelection(workspace, {"material.preset." + preset.key, preset.label},
                                 verbOnNodes(verbs::ApplyPreset{{}, verbs::Preset(index)}),
                                 Commands::tr("Apply %1").arg(preset.label)));
    }
    commands.add(onSelection(workspace, {"material.unique", Commands::tr("Make Materials &Unique")},
                             verbOnNodes(verbs::MakeMaterialsUnique())));
    const auto addConversion = [&](const QString& id, const QString& text, ShadingModel model) {
        const auto convert = [&workspace, model] {
            convertAndAnnounce(workspace, materialsUnder(workspace.scene(), workspace.selected()), model);
        };
        commands.add({.id = id, .text = text, .run = convert, .isEnabled = [&workspace] {
                          return !workspace.selected().empty();
                      }});
    };
    addConversion("material.convert.pbr", Commands::tr("Convert to Metal / &Roughness"), ShadingModel::MetalRoughness);
    addConversion("material.convert.classic", Commands::tr("Convert to C&lassic"), ShadingModel::Classic);
    commands.add({"material.merge", Commands::tr("&Merge Duplicate Materials"), {}, {}, [&workspace] {
                      mergeAndAnnounce(workspace, workspace.scene().materials.ids());
                  }});
    commands.add({"material.purge", Commands::tr("&Purge Unused Materials"), {}, {}, [&workspace] {
                      purgeAndAnnounce(workspace);
                  }});
}

void askAndRecomputeNormals(Workspace& workspace, QWidget& window) {
    workspace.document.cancelEditing();
    const Verb& verb = verbOf<verbs::RecomputeNormals>();
    const auto arguments = std::make_shared<verbs::RecomputeNormals>();
    arguments->nodes = workspace.selected();

    auto* dialog = new ToolDialog(verb.title, window);
    const Property& crease = verb.parameter("creaseDegrees");
    dialog->addNumbers(crease.label, {&arguments->creaseDegrees, 1}, ToolDialog::rangeOf(crease));
    dialog->setNote(Commands::tr("Edges that bend more than this stay sharp. Every object that shares a mesh changes, "
                                 "and a shape becomes a plain mesh."));
    dialog->previewIn(workspace, [arguments](Transaction& edit) { runVerb(edit, *arguments); });
    dialog->showOver(window);
}

} // namespace

void addObjectCommands(Commands& commands, Workspace& workspace, QWidget& window) {
    commands.add(
        onSelection(workspace, {"edit.group", Commands::tr("&Group"), "group", "Ctrl+G"}, verbOnNodes(verbs::Group())));
    commands.add(onMovable(workspace, {"edit.ungroup", Commands::tr("&Ungroup"), {}, "Ctrl+Shift+G"},
                           verbOnNodes(verbs::Ungroup())));
    addSwitchCommands(commands, workspace);

    commands.add(onSelection(workspace, {"mesh.unique", Commands::tr("Make Meshes &Unique")},
                             verbOnNodes(verbs::MakeMeshesUnique())));
    Command recompute{"mesh.recomputeNormals", Commands::tr("&Recompute Normals…")};
    recompute.run = [&workspace, &window] { askAndRecomputeNormals(workspace, window); };
    recompute.isEnabled = [&workspace] { return !workspace.selected().empty(); };
    commands.add(recompute);
    commands.add(
        onSelection(workspace, {"mesh.flipNormals", Commands::tr("&Flip Normals")}, verbOnNodes(verbs::FlipNormals())));
    commands.add(onSelection(workspace, {"mesh.splitByLooseParts", Commands::tr("Split by &Loose Parts")},
                             verbOnNodes(verbs::SplitByLooseParts())));
    commands.add(onSelection(workspace, {"mesh.splitByMaterial", Commands::tr("Split by &Material")},
                             verbOnNodes(verbs::SplitByMaterial())));
    addMaterialCommands(commands, workspace);
}

} // namespace diorama
