#include "ui/panels/ProblemsPanel.h"

#include "ui/theme/Theme.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/PlainText.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QListWidget>
#include <QScrollBar>
#include <QToolButton>

namespace diorama {

ProblemsPanel::ProblemsPanel(Workspace& workspace)
    : m_list(new QListWidget),
      m_hint(hintLabel(tr("No problems. Anything that cannot be read or done is listed here."))),
      m_buttons(new QVBoxLayout) {
    m_list->setAccessibleName(tr("Problems"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setWordWrap(true);
    m_list->setTextElideMode(Qt::ElideNone);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setVerticalScrollMode(QListView::ScrollPerPixel);
    m_list->setIconSize({16, 16});
    m_list->setSpacing(2);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_hint->setAlignment(Qt::AlignTop);
    auto* copy = iconButton("duplicate", tr("Copy the list"));
    auto* empty = iconButton("delete", tr("Clear the list"));

    m_buttons->setSpacing(0);
    m_buttons->addWidget(copy);
    m_buttons->addWidget(empty);
    m_buttons->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->setSpacing(4);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_hint, 1);
    layout->addLayout(m_buttons);
    setMinimumHeight(72);

    connect(copy, &QToolButton::clicked, this, [this] { QApplication::clipboard()->setText(messages().join('\n')); });
    connect(empty, &QToolButton::clicked, this, &ProblemsPanel::clear);
    connect(m_list, &QListWidget::itemClicked, this, [&workspace](const QListWidgetItem* item) {
        if (const NodeId id{item->data(Qt::UserRole).toUInt()}; workspace.scene().nodes.contains(id))
            workspace.document.select(Selection(id));
    });
    // This keeps the newest problem in view. Scrolling in add() would be too early, since Qt measures rows later, and
    // again when the panel opens.
    connect(m_list->verticalScrollBar(), &QScrollBar::rangeChanged, this,
            [this](int, int end) { m_list->verticalScrollBar()->setValue(end); });
    connect(&workspace, &Workspace::problemFound, this, &ProblemsPanel::add);
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything && !changes.archivedStep)
            clear();
    });
    showCount();
}

void ProblemsPanel::offer(QAction* remedy) {
    QToolButton* button = iconButton({}, remedy->iconText());
    button->setDefaultAction(remedy);
    m_buttons->insertWidget(0, button);
}

QStringList ProblemsPanel::messages() const {
    QStringList result;
    for (int row = 0; row < m_list->count(); ++row)
        result.append(m_list->item(row)->text());
    return result;
}

void ProblemsPanel::clear() {
    m_list->clear();
    showCount();
}

void ProblemsPanel::add(const Problem& problem) {
    const bool isError = problem.severity == Problem::Severity::Error;
    auto* item = new QListWidgetItem(isError ? themedIcon("error", errorColor) : themedIcon("warning", warningColor),
                                     problem.message, m_list);
    item->setData(Qt::UserRole, problem.node.value);
    showCount();
}

void ProblemsPanel::showCount() {
    m_list->setVisible(m_list->count() > 0);
    m_hint->setVisible(m_list->count() == 0);
    Q_EMIT countChanged(m_list->count());
}

} // namespace diorama
