#pragma once

#include "ui/workspace/Workspace.h"

#include <QElapsedTimer>
#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace diorama {

/// The bar at the bottom of the window. It shows what the mouse does now, the running job with its Cancel button, and
/// the number of problems.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Workspace& workspace);

    void setHint(const QString& text);
    void setProblemCount(int count);

Q_SIGNALS:
    void problemsClicked();

private:
    void showJob();

    Workspace& m_workspace;
    QLabel* m_hint;
    QLabel* m_jobTitle;
    QProgressBar* m_progress;
    double m_fraction = 0;
    QElapsedTimer m_sinceProgress; ///< Since m_fraction last changed. It is invalid while no job runs.
    QToolButton* m_cancel;
    QToolButton* m_problems;
};

} // namespace diorama
