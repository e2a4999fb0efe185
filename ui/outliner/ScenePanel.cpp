#include "ui/outliner/ScenePanel.h"

#include "ui/outliner/SceneTree.h"
#include "ui/widgets/ChoiceBox.h"

#include <QAction>
#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace diorama {

ScenePanel::ScenePanel(Workspace& workspace) : m_tree(new SceneTree(workspace)), m_text(new QLineEdit) {
    auto* kind = new ChoiceBox;
    kind->addItems({tr("All"), tr("Groups"), tr("Meshes"), tr("Lights"), tr("Cameras"), tr("Clip planes")});
    kind->setCurrentIndex(0);
    kind->setMinimumContentsLength(6);
    kind->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    kind->setAccessibleName(tr("Filter by kind"));
    m_text->setAccessibleName(tr("Filter by name"));
    m_text->setPlaceholderText(tr("Filter"));
    m_text->setClearButtonEnabled(true);
    m_text->findChild<QToolButton*>()->setAccessibleName(tr("Clear the filter"));

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 2, 6, 4);
    row->setSpacing(4);
    row->addWidget(m_text, 1);
    row->addWidget(kind);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(row);
    layout->addWidget(m_tree, 1);

    const auto filter = [this, kind] {
        // It takes effect at once, so there is no unfinished typing for a job to wait for.
        m_text->setModified(false);
        m_tree->setFilter(m_text->text(),
                          kind->currentIndex() > 0 ? std::optional(NodeKind(kind->currentIndex() - 1)) : std::nullopt);
    };
    connect(m_text, &QLineEdit::textChanged, this, filter);
    connect(kind, &QComboBox::currentIndexChanged, this, filter);
    connect(m_text, &QLineEdit::returnPressed, this, [this] {
        m_tree->setFocus();
        m_tree->selectAll();
    });
    connect(&workspace.document, &Document::changed, this, [this, kind](const ChangeSet& changes) {
        if (!changes.everything)
            return;
        m_text->clear();
        kind->setCurrentIndex(0);
    });
}

void ScenePanel::focusFilter() {
    m_text->setFocus();
    m_text->selectAll();
}

} // namespace diorama
