#include "ui/outliner/ScenePanel.h"

#include "ui/outliner/SceneTree.h"
#include "ui/widgets/ChoiceBox.h"

#include <QAction>
#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace diorama {

ScenePanel::ScenePanel(Workspace& workspace)
    : m_tree(new SceneTree(workspace)), m_text(new QLineEdit), m_kind(new ChoiceBox) {
    m_kind->addItem(tr("All"));
    m_kind->addItem(tr("Groups"), int(NodeKind::Group));
    m_kind->addItem(tr("Meshes"), int(NodeKind::Mesh));
    m_kind->addItem(tr("Lights"), int(NodeKind::Light));
    m_kind->addItem(tr("Cameras"), int(NodeKind::Camera));
    m_kind->addItem(tr("Clip planes"), int(NodeKind::ClipPlane));
    m_kind->setCurrentIndex(0);
    m_kind->setMinimumContentsLength(6);
    m_kind->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_kind->setAccessibleName(tr("Filter by kind"));
    m_text->setAccessibleName(tr("Filter by name"));
    m_text->setPlaceholderText(tr("Filter"));
    m_text->setClearButtonEnabled(true);
    m_text->findChild<QToolButton*>()->setAccessibleName(tr("Clear the filter"));

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 2, 6, 4);
    row->setSpacing(4);
    row->addWidget(m_text, 1);
    row->addWidget(m_kind);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(row);
    layout->addWidget(m_tree, 1);

    connect(m_text, &QLineEdit::textChanged, this, &ScenePanel::applyFilter);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &ScenePanel::applyFilter);
    connect(m_text, &QLineEdit::returnPressed, this, [this] {
        m_tree->setFocus();
        m_tree->selectAll();
    });
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (!changes.everything)
            return;
        m_text->clear();
        m_kind->setCurrentIndex(0);
    });
}

void ScenePanel::applyFilter() {
    // The filter applies as it is typed, so it must not count as unfinished typing, for which jobs wait.
    m_text->setModified(false);
    std::optional<NodeKind> kind;
    if (const QVariant chosen = m_kind->currentData(); chosen.isValid())
        kind = NodeKind(chosen.toInt());
    m_tree->setFilter(m_text->text(), kind);
}

void ScenePanel::focusFilter() {
    m_text->setFocus();
    m_text->selectAll();
}

} // namespace diorama
