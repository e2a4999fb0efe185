#include "ui/panels/MaterialPanel.h"

#include "core/edit/AssetEdits.h"
#include "core/presets/MaterialPresets.h"
#include "core/verbs/AssetVerbs.h"
#include "ui/properties/PropertyForm.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QListView>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace diorama {
namespace {

/// Gives every item the same size, however long its name.
class CellDelegate final : public QStyledItemDelegate {
public:
    CellDelegate(QSize size, QObject* parent) : QStyledItemDelegate(parent), m_size(size) {}
    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return m_size; }

private:
    QSize m_size;
};

} // namespace

MaterialPanel::MaterialPanel(Workspace& workspace, MaterialListModel::Painter painter)
    : m_workspace(workspace), m_model(new MaterialListModel(workspace.document, std::move(painter), this)),
      m_list(new QListView), m_hint(hintLabel()), m_users(new ElidedLabel),
      m_form(new PropertyForm(workspace, {Owner::Material})) {
    constexpr int side = MaterialListModel::previewSide;
    const QSize cell(side + 18, side + fontMetrics().height() + 12);
    m_list->setModel(m_model);
    m_list->setAccessibleName(tr("Materials"));
    m_list->setViewMode(QListView::IconMode);
    m_list->setMovement(QListView::Static);
    m_list->setDragDropMode(QListView::DragOnly);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setUniformItemSizes(true);
    m_list->setIconSize({side, side});
    m_list->setGridSize(cell);
    m_list->setItemDelegate(new CellDelegate(cell - QSize(2, 2), m_list));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setMinimumHeight(cell.height());

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_list);
    splitter->addWidget(scrollable(m_form));
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({cell.height() * 2, 400});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(createButtons());
    layout->addWidget(m_hint);
    layout->addWidget(splitter, 1);

    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& index) { setCurrent(m_model->materialAt(index)); });
    connect(&workspace.document, &Document::selectionChanged, this, &MaterialPanel::followSelection);
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.references || changes.tree || !changes.materials.empty())
            setCurrent(changes.everything ? MaterialId() : m_current);
        // The selected object may have been given another material.
        if (changes.references && !changes.tree && !m_workspace.selected().empty())
            followSelection();
    });
    setCurrent({});
}

QLayout* MaterialPanel::createButtons() {
    auto* create = iconButton("add", tr("New material"));
    m_duplicate = iconButton("duplicate", tr("Duplicate material"));
    m_delete = iconButton("delete", tr("Delete material"));
    auto* more = iconButton("more", tr("Presets and more"));
    connect(more, &QAbstractButton::clicked, this, [this, more] { offerMore(*more); });
    m_assign = new QPushButton(tr("Assign"));
    m_assign->setAccessibleName(m_assign->text());
    m_assign->setToolTip(tr("Gives this material to the selected objects."));
    m_users->setForegroundRole(QPalette::PlaceholderText);

    connect(create, &QAbstractButton::clicked, this,
            [this] { add(tr("New Material"), plainMaterial(tr("Material"))); });
    connect(m_duplicate, &QAbstractButton::clicked, this, [this] {
        MaterialId id;
        m_workspace.edit(tr("Duplicate Material"),
                         [&](Transaction& edit) { id = runVerb(edit, verbs::DuplicateMaterial{m_current}); });
        setCurrent(id);
    });
    connect(m_delete, &QAbstractButton::clicked, this, [this] {
        m_workspace.edit(tr("Delete Material"),
                         [this](Transaction& edit) { runVerb(edit, verbs::DeleteMaterial{m_current}); });
    });
    connect(m_assign, &QAbstractButton::clicked, this, [this] {
        m_workspace.edit(tr("Assign Material"), [this](Transaction& edit) {
            runVerb(edit, verbs::AssignMaterial{m_workspace.selected(), m_current});
        });
    });

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 4, 8, 4);
    row->setSpacing(2);
    for (QWidget* button : std::initializer_list<QWidget*>{create, m_duplicate, m_delete, more})
        row->addWidget(button);
    row->addSpacing(6);
    row->addWidget(m_users, 1);
    row->addWidget(m_assign);
    return row;
}

void MaterialPanel::offerMore(QWidget& button) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Material& preset : materialPresets())
        menu->addAction(tr("New %1").arg(preset.name), this, [this, preset] { add(tr("New Material"), preset); });
    menu->addSeparator();
    menu->addActions(actions());
    popUpUnder(*menu, button);
}

void MaterialPanel::add(const QString& title, const Material& material) {
    MaterialId id;
    m_workspace.edit(title, [&](Transaction& edit) { id = addMaterial(edit, material); });
    setCurrent(id);
}

void MaterialPanel::setCurrent(MaterialId id) {
    const QModelIndex index = m_model->indexOf(id);
    m_current = m_model->materialAt(index);
    if (m_list->currentIndex() != index)
        m_list->setCurrentIndex(index);
    m_form->setTargets({{Owner::Material, {m_current.value}}});
    refreshButtons();
}

void MaterialPanel::followSelection() {
    const NodeId active = m_workspace.document.selection().active();
    const Node* node = m_workspace.scene().nodes.find(active);
    // For a group, its first mesh stands in.
    const std::vector<NodeId> meshes =
        node && node->instance() ? std::vector{active} : meshNodesUnder(m_workspace.scene(), {&active, 1});
    MaterialId next = m_current;
    if (!meshes.empty()) {
        const MeshInstance& instance = *m_workspace.scene().nodes[meshes.front()].instance();
        const bool usesCurrent = std::ranges::count(instance.materials, m_current) > 0;
        if (!usesCurrent)
            next = instance.material(0);
    }
    setCurrent(next);
}

void MaterialPanel::refreshButtons() {
    const Scene& scene = m_workspace.scene();
    m_duplicate->setEnabled(bool(m_current));
    m_delete->setEnabled(bool(m_current));
    m_assign->setEnabled(m_current && !m_workspace.selected().empty());
    if (m_current) {
        const size_t users = m_workspace.document.userCount(m_current);
        m_users->setText(users == 0 ? tr("Not used") : tr("Used by %L1").arg(users));
    } else {
        m_users->setText({});
    }
    m_hint->setVisible(scene.materials.size() == 0);
    m_hint->setText(tr("There are no materials yet. Press + to make one, or add a shape."));
}

} // namespace diorama
