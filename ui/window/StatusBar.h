#pragma once

#include "ui/workspace/Workspace.h"

#include <QElapsedTimer>
#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace diorama {

/// What the mouse does now, the job under way with its Cancel button, and the number of problems.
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
    QLabel *m_hint, *m_jobTitle;
    QProgressBar* m_progress;
    double m_fraction = 0;
    QElapsedTimer m_sinceProgress;
    QToolButton *m_cancel, *m_problems;
};

} // namespace diorama
