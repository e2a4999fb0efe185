#pragma once

#include "ui/actions/Commands.h"

#include <QDialog>

class QBoxLayout;
class QLineEdit;
class QTreeWidget;

namespace diorama {

/// The base of the command search and of the shortcut editor: a dialog that lists every command with its shortcuts,
/// under a field that filters them. It deletes itself when it closes.
class CommandList : public QDialog {
    Q_OBJECT

protected:
    enum Column { PathColumn, ShortcutColumn, ColumnCount };

    /// With `dimsDisabled`, the commands that cannot run now are greyed, and a search lists them last.
    CommandList(Commands& commands, QWidget& window, const QString& title, bool dimsDisabled);

    /// The id of the command in the current row, or an empty string if no row is current.
    QString currentId() const;
    /// Lists the commands that match the query.
    void refill();
    bool eventFilter(QObject* watched, QEvent* event) override;

    Commands& m_commands;
    QLineEdit* m_query;
    QTreeWidget* m_list;
    QBoxLayout* m_layout;

private:
    bool m_dimsDisabled;
};

/// Opens a dialog that finds a command by its name and runs it.
void showCommandSearch(Commands& commands, QWidget& window);
/// Opens a dialog in which the commands' shortcuts can be changed.
void showShortcuts(Commands& commands, QWidget& window);

} // namespace diorama
