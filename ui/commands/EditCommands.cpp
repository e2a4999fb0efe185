#include "ui/commands/EditCommands.h"

#include "core/edit/MergeEdits.h"
#include "core/io/SceneFile.h"
#include "core/verbs/RenameVerbs.h"
#include "core/verbs/TreeVerbs.h"
#include "ui/actions/Commands.h"
#include "ui/dialogs/ToolDialog.h"
#include "ui/outliner/ScenePanel.h"
#include "ui/outliner/SceneTree.h"
#include "ui/widgets/PlainText.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace diorama {
namespace {

void addHistoryCommands(Commands& commands, Document& document) {
    QUndoStack& history = document.history();
    // In the middle of a gesture, Undo takes back only the gesture.
    commands.add({"edit.undo", Commands::tr("&Undo"), "undo", "Ctrl+Z",
                  [&] {
                      if (document.isEditing())
                          document.cancelEditing();
                      else
                          history.undo();
                  },
                  [&] { return history.canUndo(); }});
    commands.add({"edit.redo", Commands::tr("&Redo"), "redo", "Ctrl+Shift+Z; Ctrl+Y", [&] { history.redo(); },
                  [&] { return history.canRedo(); }});
    QObject::connect(&history, &QUndoStack::indexChanged, &commands, [&] {
        commands["edit.undo"]->setText(Commands::tr("&Undo %1").arg(asMenuText(history.undoText())));
        commands["edit.redo"]->setText(Commands::tr("&Redo %1").arg(asMenuText(history.redoText())));
    });
}

// A command can be repeated if it made an undo step, or opened a dialog that previews one.
void addRepeatCommand(Commands& commands, Document& document) {
    struct Memory {
        bool hasAddedStep = false; ///< Since the present command began.
        bool wasEditing = false;   ///< When it began.
        QAction* last = nullptr;
    };
    const auto memory = std::make_shared<Memory>();
    commands.add({"edit.repeat",
                  Commands::tr("Repe&at Last Command"),
                  {},
                  "F4",
                  [memory] { memory->last->trigger(); },
                  [memory] { return memory->last && memory->last->isEnabled(); }});

    QObject::connect(&document, &Document::stepAdded, &commands, [memory] { memory->hasAddedStep = true; });
    QObject::connect(&commands, &Commands::aboutToRun, &commands, [memory, &document] {
        memory->hasAddedStep = false;
        memory->wasEditing = document.isEditing();
    });
    QObject::connect(&commands, &Commands::ran, &commands, [memory, &commands, &document](QAction* action) {
        QAction* repeat = commands["edit.repeat"];
        if (action == repeat || !(memory->hasAddedStep || (document.isEditing() && !memory->wasEditing)))
            return;
        memory->last = action;
        repeat->setText(Commands::tr("Repe&at %1").arg(asMenuText(action->iconText())));
    });
}

void askAndRenameMany(Workspace& workspace, QWidget& viewports) {
    workspace.document.cancelEditing();
    const Verb& verb = verbOf<verbs::RenameMany>();
    const auto arguments = std::make_shared<verbs::RenameMany>();
    const auto firstNumber = std::make_shared<double>(arguments->firstNumber);
    arguments->nodes = workspace.selected();

    auto* dialog = new ToolDialog(verb.title, viewports);
    dialog->addText(verb.parameter("pattern").label, arguments->pattern, Commands::tr("Chair ##"));
    dialog->addNumbers(verb.parameter("firstNumber").label, {firstNumber.get(), 1},
                       ToolDialog::rangeOf(verb.parameter("firstNumber")));
    dialog->addText(verb.parameter("find").label, arguments->find);
    dialog->addText(verb.parameter("replacement").label, arguments->replacement);
    dialog->setNote(Commands::tr("In the new name, ## stands for a number of two digits, and * for the old name."));
    dialog->previewIn(workspace, [arguments, firstNumber](Transaction& edit) {
        arguments->firstNumber = int(*firstNumber);
        runVerb(edit, *arguments);
    });
    dialog->showOver(viewports);
}

constexpr const char* clipboardType = "application/x-diorama";

/// The clipboard holds a whole scene file, so another editor gets the meshes and images too.
void copyToClipboard(const Document& document, std::span<const NodeId> ids) {
    auto data = std::make_unique<QMimeData>();
    data->setData(clipboardType, packScene(sceneOfNodes(document.sceneAtRest(), ids), Commands::tr("The clipboard")));
    QApplication::clipboard()->setMimeData(data.release());
}

void paste(Workspace& workspace) {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (!data || !data->hasFormat(clipboardType)) {
        Q_EMIT workspace.announced(Commands::tr("The clipboard holds no objects."));
        return;
    }
    const QByteArray bytes = data->data(clipboardType);
    workspace.edit(Commands::tr("Paste"), [&](Transaction& edit) {
        mergeScene(edit, unpackScene(bytes, Commands::tr("The clipboard")).scene, true);
    });
}

} // namespace

void addEditCommands(Commands& commands, Workspace& workspace, ScenePanel& panel, QWidget& viewports) {
    addHistoryCommands(commands, workspace.document);
    addRepeatCommand(commands, workspace.document);
    commands.add(onMovable(workspace, {"edit.cut", Commands::tr("Cu&t"), {}, "Ctrl+X"},
                           [&workspace](Transaction& edit, auto ids) {
                               copyToClipboard(workspace.document, ids);
                               runVerb(edit, verbs::Remove{{ids.begin(), ids.end()}});
                           }));
    commands.add(onSelection(workspace, {"edit.copy", Commands::tr("&Copy"), {}, "Ctrl+C"},
                             [&workspace](Transaction&, auto ids) { copyToClipboard(workspace.document, ids); }));
    commands.add({"edit.paste", Commands::tr("&Paste"), {}, "Ctrl+V", [&workspace] { paste(workspace); }});
    commands.add(onSelection(workspace, {"edit.duplicate", Commands::tr("&Duplicate"), "duplicate", "Ctrl+D"},
                             verbOnNodes(verbs::Duplicate())));
    commands.add(onMovable(workspace, {"edit.delete", Commands::tr("De&lete"), "delete", "Del; Backspace"},
                           verbOnNodes(verbs::Remove())));
    const auto reveal = [&panel] {
        panel.parentWidget()->show();
        panel.parentWidget()->raise();
    };
    commands.add({"edit.rename",
                  Commands::tr("Re&name"),
                  {},
                  "F2",
                  [&panel, reveal] {
                      reveal();
                      panel.tree().renameActive();
                  },
                  [&workspace] { return !workspace.selected().empty(); }});
    commands.add({"edit.renameMany",
                  Commands::tr("Rename Man&y…"),
                  {},
                  "Shift+F2",
                  [&workspace, &viewports] { askAndRenameMany(workspace, viewports); },
                  [&workspace] { return !workspace.selected().empty(); }});
    commands.add({"edit.filter", Commands::tr("&Filter the Tree"), {}, "Ctrl+F", [&panel, reveal] {
                      reveal();
                      panel.focusFilter();
                  }});
}

} // namespace diorama
