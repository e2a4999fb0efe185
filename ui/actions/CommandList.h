#pragma once

#include "ui/actions/Commands.h"

#include <QDialog>

class QBoxLayout;
class QLineEdit;
class QTreeWidget;

namespace diorama {

/// A dialog with every command, its keys, and a field that narrows them down. It deletes itself when it closes.
class CommandList : public QDialog {
    Q_OBJECT

protected:
    CommandList(Commands& commands, QWidget& window, const QString& title, bool dimsDisabled);

    /// Nothing if no row is current.
    QString currentId() const;
    void refill();
    bool eventFilter(QObject* watched, QEvent* event) override;

    Commands& m_commands;
    QLineEdit* m_query;
    QTreeWidget* m_list;
    QBoxLayout* m_layout;

private:
    bool m_dimsDisabled;
};

/// Runs the command that is chosen.
void showCommandSearch(Commands& commands, QWidget& window);
/// Lets keys be rebound.
void showShortcuts(Commands& commands, QWidget& window);

} // namespace diorama
