#pragma once

#include "ui/keyboard/Typing.h"
#include "ui/workspace/Workspace.h"

#include <QAction>
#include <QMainWindow>

#include <map>

namespace diorama {

class SceneFiles;
class ScenePanel;
class ViewportArea;

/// One thing that the user can do, wherever it is offered.
struct Command {
    QString id; ///< Such as "edit.delete". It is the action's object name.
    QString text;
    QString icon = {};
    QString keys = {}; ///< Alternatives are parted by "; ".
    std::function<void()> run = {};
    std::function<bool()> isEnabled = {};
    std::function<bool()> isChecked = {}; ///< Makes it a switch.
};

/// The window's actions, by id.
class Commands : public QObject {
    Q_OBJECT

public:
    /// Shortcuts work anywhere in `window`.
    explicit Commands(QMainWindow& window) : m_window(window) {}

    void add(const Command& command);
    QAction* operator[](const QString& id) const { return m_entries.at(id).first; }
    /// Adds actions to a menu or tool bar. "-" is a separator.
    void addTo(QWidget* container, const QStringList& ids) const;
    /// The ids that start with `prefix`, in the order in which they were added.
    QStringList idsUnder(const QString& prefix) const;
    /// A switch that is remembered from one run to the next, under its id. `apply` is called at once too.
    void addPreference(Command command, bool fallback, const std::function<void(bool)>& apply);

    QList<QKeySequence> defaultKeys(const QString& id) const;
    /// Remembers the keys for later runs, and takes them from any other command. Returns the ids that lost one.
    QStringList rebind(const QString& id, const QList<QKeySequence>& keys);
    /// Each command's id and where the menu bar has it, such as "Object › Mirror › Along X", in the menus' order.
    QList<std::pair<QString, QString>> menuPaths() const;
    QString menuPath(const QString& id) const;

    /// Asks each command whether it is enabled and checked. While one runs, that waits until it is done.
    void refresh() const;

Q_SIGNALS:
    /// A command threw Error, or memory ran out.
    void failed(const QString& message);

private:
    void setKeys(const QString& id, const QList<QKeySequence>& keys) const;

    QMainWindow& m_window;
    std::map<QString, std::pair<QAction*, Command>> m_entries;
    QStringList m_order;
    bool m_isRunning = false;
};

void addFileCommands(Commands& commands, Workspace& workspace, SceneFiles& files, QWidget& window);
void addEditCommands(Commands& commands, Workspace& workspace, ScenePanel& panel);
void addSelectCommands(Commands& commands, Workspace& workspace);
void addCreateCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports);
void addObjectCommands(Commands& commands, Workspace& workspace, QWidget& window);
void addArrangeCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports);
void addToolCommands(Commands& commands, ViewportArea& viewports);
void addAnimateCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports);
void addViewCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports);

void addHelpCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports, QWidget& window);

using NodeEdit = std::function<void(Transaction&, std::span<const NodeId>)>;

/// A command that edits the selection as one undo step, named after its text unless there is a `title`.
Command onSelection(Workspace& workspace, Command command, const NodeEdit& change, const QString& title = {});
/// The same for the selected nodes that are not locked, of which it needs `fewest`. It says if it leaves any out.
Command onMovable(Workspace& workspace, Command command, const NodeEdit& change, const QString& title = {},
                  size_t fewest = 1);

} // namespace diorama
