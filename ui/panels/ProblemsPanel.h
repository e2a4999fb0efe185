#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QListWidget;

namespace diorama {

/// The Problems panel, which lists errors and warnings. Clicking one selects the object that it is about.
class ProblemsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProblemsPanel(Workspace& workspace);

    QStringList messages() const;
    void clear();
    /// Adds a button for a command that mends problems.
    void offer(QAction* remedy);

Q_SIGNALS:
    void countChanged(int count);

private:
    void add(const Problem& problem);
    void showCount();

    QListWidget* m_list;
    QLabel* m_hint;
    QBoxLayout* m_buttons;
};

} // namespace diorama
