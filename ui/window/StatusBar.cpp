#include "ui/window/StatusBar.h"

#include "ui/theme/Theme.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/PlainText.h"

#include <QProgressBar>
#include <QToolButton>

namespace diorama {

StatusBar::StatusBar(Workspace& workspace)
    : m_workspace(workspace), m_hint(new ElidedLabel), m_jobTitle(new ElidedLabel), m_progress(new QProgressBar),
      m_cancel(iconButton("close", tr("Cancel"))), m_problems(iconButton("warning", tr("Show problems"))) {
    setSizeGripEnabled(false);
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    m_hint->setContentsMargins(8, 0, 0, 0);
    m_progress->setFixedSize(160, 10);
    m_progress->setTextVisible(false);
    m_problems->setIcon(themedIcon("warning", warningColor));
    m_problems->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    // The bar keeps its height as the buttons come and go, so the viewport does not jump.
    setFixedHeight(m_cancel->sizeHint().height() + 6);
    addWidget(m_hint, 1);
    for (QWidget* part : std::initializer_list<QWidget*>{m_jobTitle, m_progress, m_cancel, m_problems})
        addPermanentWidget(part);

    connect(m_cancel, &QToolButton::clicked, &workspace.jobs, &Jobs::cancelAll);
    connect(m_problems, &QToolButton::clicked, this, &StatusBar::problemsClicked);
    connect(&workspace.jobs, &Jobs::changed, this, &StatusBar::showJob);
    connect(&workspace, &Workspace::announced, this, [this](const QString& message) { showMessage(message, 4000); });
    showJob();
    setProblemCount(0);
}

void StatusBar::setHint(const QString& text) {
    m_hint->setText(text);
}

void StatusBar::setProblemCount(int count) {
    m_problems->setText(count == 1 ? tr("1 problem") : tr("%1 problems").arg(count));
    m_problems->setVisible(count > 0);
}

void StatusBar::showJob() {
    const Jobs& jobs = m_workspace.jobs;
    m_jobTitle->setText(jobs.title());
    if (!jobs.isBusy())
        m_sinceProgress.invalidate();
    else if (!m_sinceProgress.isValid() || jobs.fraction() != m_fraction)
        m_sinceProgress.start();
    m_fraction = jobs.fraction();
    constexpr int stallMilliseconds = 700;
    const bool hasStalled = m_sinceProgress.isValid() && m_sinceProgress.hasExpired(stallMilliseconds);
    // Some steps cannot tell how far they are. With a maximum of zero, the bar sweeps to show that work goes on.
    m_progress->setMaximum(hasStalled ? 0 : 100);
    m_progress->setValue(int(m_fraction * 100));
    for (QWidget* part : std::initializer_list<QWidget*>{m_jobTitle, m_progress})
        part->setVisible(jobs.isBusy());
    m_cancel->setVisible(jobs.canCancel());
}

} // namespace diorama
