#pragma once

#include "ui/Workspace.h"
#include "ui/widgets/Typing.h"

#include <QAction>

#include <map>

namespace diorama {

class SceneFiles;
class SceneTree;
class Viewport;

/// One thing that the user can do, wherever it is offered.
struct Command {
    QString id; ///< Such as "edit.delete". It is the action's object name.
    QString text;
    QString icon;
    QString keys; ///< Alternatives are parted by "; ".
    std::function<void()> run;
    std::function<bool()> isEnabled = {};
    std::function<bool()> isChecked = {}; ///< Makes it a switch.
};

/// The window's actions, by id.
class Commands : public QObject {
    Q_OBJECT

public:
    /// Shortcuts work anywhere in `window`.
    explicit Commands(QWidget& window) : m_window(window) {}

    void add(const Command& command);
    QAction* operator[](const QString& id) const { return m_entries.at(id).first; }
    /// Adds actions to a menu or tool bar. "-" is a separator.
    void addTo(QWidget* container, const QStringList& ids) const;
    /// The ids that start with `prefix`, in the order in which they were added.
    QStringList idsUnder(const QString& prefix) const;
    /// Asks each command whether it is enabled and checked.
    void refresh() const;

private:
    QWidget& m_window;
    std::map<QString, std::pair<QAction*, Command>> m_entries;
    QStringList m_order;
};

void addFileCommands(Commands& commands, Workspace& workspace, SceneFiles& files, QWidget& window);
void addEditCommands(Commands& commands, Workspace& workspace, SceneTree& tree);
void addCreateCommands(Commands& commands, Workspace& workspace, Viewport& viewport);
void addViewCommands(Commands& commands, Workspace& workspace, Viewport& viewport);

} // namespace diorama
