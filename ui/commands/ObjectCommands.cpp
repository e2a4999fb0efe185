#include "core/edit/AssetEdits.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/presets/MaterialPresets.h"
#include "ui/actions/Commands.h"
#include "ui/dialogs/ToolDialog.h"

namespace diorama {
namespace {

void setSwitch(Transaction& edit, std::span<const NodeId> ids, const char* key, bool isOn) {
    std::vector<Assignment> assignments;
    for (const NodeId id : ids)
        assignments.push_back({id.value, isOn});
    edit.set(propertyAt(Owner::Node, key), std::move(assignments));
}

void addSwitchCommands(Commands& commands, Workspace& workspace) {
    const auto resetAll = [&](Command command, const char* key, bool isOn) {
        command.run = [&workspace, key, isOn, title = QString(command.text).remove('&')] {
            workspace.edit(title, [&](Transaction& edit) { setSwitch(edit, edit.scene().nodes.ids(), key, isOn); });
        };
        commands.add(command);
    };
    commands.add(onSelection(
        workspace, {"edit.hide", Commands::tr("Show or &Hide"), "shown", "H"}, [](Transaction& edit, auto ids) {
            setSwitch(edit, ids, "visible",
                      std::ranges::none_of(ids, [&](NodeId id) { return edit.scene().nodes[id].visible; }));
        }));
    resetAll({"edit.showAll", Commands::tr("Sho&w All"), {}, "Shift+H"}, "visible", true);
    commands.add(onSelection(
        workspace, {"edit.lock", Commands::tr("&Lock or Unlock"), "locked", "L"}, [](Transaction& edit, auto ids) {
            setSwitch(edit, ids, "locked",
                      !std::ranges::all_of(ids, [&](NodeId id) { return edit.scene().nodes[id].locked; }));
        }));
    resetAll({"edit.unlockAll", Commands::tr("Unloc&k All"), {}, "Shift+L"}, "locked", false);

    Document& document = workspace.document;
    commands.add({"edit.isolate",
                  Commands::tr("&Isolate"),
                  {},
                  "/",
                  [&document] {
                      document.isolate(document.poses().isIsolating() ? std::vector<NodeId>()
                                                                      : document.selection().ids());
                  },
                  [&document] { return document.poses().isIsolating() || !document.selection().isEmpty(); },
                  [&document] { return document.poses().isIsolating(); }});
}

void addMaterialCommands(Commands& commands, Workspace& workspace) {
    for (const Material& preset : materialPresets())
        commands.add(onSelection(
            workspace, {"material.preset." + preset.key, preset.name},
            [preset](Transaction& edit, auto ids) {
                if (!meshNodesUnder(edit.scene(), ids).empty())
                    assignMaterial(edit, ids, addMaterial(edit, preset));
            },
            Commands::tr("Apply %1").arg(preset.name)));
    commands.add(
        onSelection(workspace, {"material.unique", Commands::tr("Make Materials &Unique")}, makeMaterialsUnique));
    commands.add({"material.purge", Commands::tr("&Purge Unused Materials"), {}, {}, [&workspace] {
                      size_t count = 0;
                      workspace.edit(Commands::tr("Purge Unused Materials"),
                                     [&](Transaction& edit) { count = purgeUnused(edit); });
                      Q_EMIT workspace.announced(Commands::tr("Unused materials removed: %L1").arg(count));
                  }});
}

void askAndRecomputeNormals(Workspace& workspace, QWidget& window) {
    workspace.document.cancelEditing();
    auto* dialog = new ToolDialog(Commands::tr("Recompute Normals"), window);
    const auto crease = std::make_shared<double>(40);
    dialog->addNumbers(Commands::tr("Crease angle"), {crease.get(), 1}, {0, 180, 0.5, "°"});
    dialog->setNote(Commands::tr("Edges that bend more than this stay sharp. Every object that shares a mesh changes, "
                                 "and a shape becomes a plain mesh."));
    dialog->previewIn(
        workspace, [crease, ids = workspace.selected()](Transaction& edit) { recomputeNormals(edit, ids, *crease); });
    dialog->showOver(window);
}

} // namespace

void addObjectCommands(Commands& commands, Workspace& workspace, QWidget& window) {
    commands.add(onSelection(workspace, {"edit.group", Commands::tr("&Group"), "group", "Ctrl+G"}, groupNodes));
    commands.add(onMovable(workspace, {"edit.ungroup", Commands::tr("&Ungroup"), {}, "Ctrl+Shift+G"}, ungroupNodes));
    addSwitchCommands(commands, workspace);
    commands.add(
        onSelection(workspace, {"mesh.unique", Commands::tr("Make Meshes &Unique")},
                    [](Transaction& edit, auto ids) { makeMeshesUnique(edit, meshNodesUnder(edit.scene(), ids)); }));
    commands.add({"mesh.recomputeNormals",
                  Commands::tr("&Recompute Normals…"),
                  {},
                  {},
                  [&] { askAndRecomputeNormals(workspace, window); },
                  [&workspace] { return !workspace.selected().empty(); }});
    commands.add(onSelection(workspace, {"mesh.flipNormals", Commands::tr("&Flip Normals")}, flipNormals));
    addMaterialCommands(commands, workspace);
}

} // namespace diorama
