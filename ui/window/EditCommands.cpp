#include "ui/window/Commands.h"

#include "core/edit/TreeEdits.h"
#include "ui/panels/SceneTree.h"
#include "ui/widgets/PlainText.h"

namespace diorama {
namespace {

void addHistoryCommands(Commands& commands, Document& document) {
    QUndoStack& history = document.history();
    // In the middle of a gesture, Undo takes back only the gesture.
    commands.add({"edit.undo", Commands::tr("&Undo"), "undo", "Ctrl+Z",
                  [&] { document.isEditing() ? document.cancelEditing() : history.undo(); },
                  [&] { return history.canUndo(); }});
    commands.add({"edit.redo", Commands::tr("&Redo"), "redo", "Ctrl+Shift+Z; Ctrl+Y", [&] { history.redo(); },
                  [&] { return history.canRedo(); }});
    QObject::connect(&history, &QUndoStack::indexChanged, &commands, [&] {
        commands["edit.undo"]->setText(Commands::tr("&Undo %1").arg(asMenuText(history.undoText())));
        commands["edit.redo"]->setText(Commands::tr("&Redo %1").arg(asMenuText(history.redoText())));
    });
}

void toggleVisibility(Transaction& edit, std::span<const NodeId> ids) {
    const bool show = std::ranges::none_of(ids, [&](NodeId id) { return edit.scene().nodes[id].visible; });
    std::vector<Assignment> assignments;
    for (const NodeId id : ids)
        assignments.push_back({id.value, show});
    edit.set(propertyAt(Owner::Node, "visible"), std::move(assignments));
}

} // namespace

void addEditCommands(Commands& commands, Workspace& workspace, SceneTree& tree) {
    addHistoryCommands(commands, workspace.document);

    const auto hasSelection = [&workspace] { return !workspace.selected().empty(); };
    const auto onSelection = [&workspace](const QString& title, auto change) {
        return [&workspace, title, change] {
            workspace.edit(title, [&](Transaction& edit) { change(edit, workspace.selected()); });
        };
    };
    commands.add({"edit.duplicate", Commands::tr("&Duplicate"), "duplicate", "Ctrl+D",
                  onSelection(Commands::tr("Duplicate"), duplicateNodes), hasSelection});
    commands.add({"edit.delete", Commands::tr("De&lete"), "delete", "Del; Backspace",
                  onSelection(Commands::tr("Delete"), deleteNodes), hasSelection});
    commands.add({"edit.group", Commands::tr("&Group"), "group", "Ctrl+G",
                  onSelection(Commands::tr("Group"), groupNodes), hasSelection});
    commands.add({"edit.hide", Commands::tr("Show or &Hide"), "shown", "H",
                  onSelection(Commands::tr("Show or Hide"), toggleVisibility), hasSelection});
    commands.add({"edit.rename", Commands::tr("Re&name"), {}, "F2", [&tree] { tree.renameActive(); }, hasSelection});

    commands.add({"select.all", Commands::tr("Select &All"), {}, "Ctrl+A", [&workspace] {
                      workspace.document.select(Selection(workspace.scene().nodes.ids()));
                  }});
    commands.add({"select.none",
                  Commands::tr("Select N&one"),
                  {},
                  "Ctrl+Shift+A",
                  [&workspace] { workspace.document.select({}); },
                  hasSelection});
}

} // namespace diorama
