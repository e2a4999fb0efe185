#pragma once

#include "core/verbs/Verb.h"
#include "ui/keyboard/Typing.h"
#include "ui/workspace/Workspace.h"

#include <QAction>
#include <QMainWindow>

#include <map>

namespace diorama {

/// One thing that the user can do, wherever it is offered.
struct Command {
    QString id;                           ///< Such as "edit.delete". It is the action's object name.
    QString text;                         ///< For menus, translated. An & marks the letter that chooses it.
    QString icon = {};                    ///< The name of a file in resources/icons, without its extension.
    QString keys = {};                    ///< The default shortcut. Alternatives are parted by "; ".
    std::function<void()> run = {};       ///< If it throws Error, Commands::failed() reports that.
    std::function<bool()> isEnabled = {}; ///< If unset, the command is always enabled.
    std::function<bool()> isChecked = {}; ///< If set, the command is a switch.
};

/// The registry of a window's commands. Each has one QAction, which menus, tool bars and the command search share.
class Commands : public QObject {
    Q_OBJECT

public:
    /// Shortcuts work anywhere in `window`.
    explicit Commands(QMainWindow& window) : m_window(window) {}

    void add(const Command& command);
    QAction* operator[](const QString& id) const { return m_entries.at(id).action; }
    /// Adds actions to a menu or tool bar. "-" is a separator.
    void addTo(QWidget* container, const QStringList& ids) const;
    /// The ids that start with `prefix`, in the order in which they were added.
    QStringList idsUnder(const QString& prefix) const;
    /// Adds a switch whose state is remembered from one run to the next. `apply` is called now, and at each change.
    void addPreference(Command command, bool fallback, const std::function<void(bool)>& apply);

    /// Catches up with the switches and shortcuts that the user has changed in another window.
    void rereadSettings();

    QList<QKeySequence> defaultKeys(const QString& id) const;
    /// Gives a command these shortcuts, for later runs too, and takes them from any other command that has them.
    /// Returns the ids of the commands that lost one.
    QStringList rebind(const QString& id, const QList<QKeySequence>& keys);
    /// Each command's id and where the menu bar has it, such as "Object › Mirror › Along X", in the menus' order.
    QList<std::pair<QString, QString>> menuPaths() const;
    QString menuPath(const QString& id) const;

    /// Asks each command whether it is enabled and checked. While a command runs, this is put off until it has ended.
    void refresh() const;

Q_SIGNALS:
    /// A command threw Error, or memory ran out.
    void failed(const QString& message);
    void aboutToRun();
    void ran(QAction* command);

private:
    struct Registered {
        QAction* action;
        Command command;
    };

    void setKeys(const QString& id, const QList<QKeySequence>& keys) const;
    /// setKeys(), and stores them in the settings if they are not the default.
    void setAndSaveKeys(const QString& id, const QList<QKeySequence>& keys) const;

    QMainWindow& m_window;
    std::map<QString, Registered> m_entries;
    QStringList m_order;
    std::map<QString, bool> m_preferenceDefaults; ///< By the id of the switch.
    bool m_isRunning = false;
};

/// A change to some nodes.
using NodeEdit = std::function<void(Transaction&, std::span<const NodeId>)>;

/// The change that runs a verb with these arguments on the nodes that it is given.
template <class Typed>
NodeEdit verbOnNodes(const Typed& arguments) {
    return [arguments](Transaction& edit, std::span<const NodeId> ids) {
        Typed complete = arguments;
        complete.nodes.assign(ids.begin(), ids.end());
        runVerb(edit, std::move(complete));
    };
}

/// A command that edits the selection as one undo step, named after its text, or else `title`, and the objects.
Command onSelection(Workspace& workspace, Command command, const NodeEdit& change, const QString& title = {});
/// The same for the selected nodes that are not locked, of which it needs `fewest`. It says if it leaves any out.
Command onMovable(Workspace& workspace, Command command, const NodeEdit& change, const QString& title = {},
                  size_t fewest = 1);

} // namespace diorama
