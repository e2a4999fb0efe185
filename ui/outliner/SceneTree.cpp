#include "ui/outliner/SceneTree.h"

#include "core/edit/TreeEdits.h"
#include "core/property/KnownProperties.h"
#include "core/verbs/TreeVerbs.h"
#include "ui/workspace/StepTitles.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace diorama {

SceneTree::SceneTree(Workspace& workspace)
    : m_workspace(workspace), m_model(new SceneTreeModel(workspace, this)),
      m_selection(new SceneTreeSelection(workspace.document, *m_model, *this)) {
    setModel(m_model);
    setSelectionModel(m_selection);
    setAccessibleName(tr("Scene"));
    setFrameShape(NoFrame);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(16);
    setTextElideMode(Qt::ElideMiddle);
    setIconSize({16, 16});
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked);
    setExpandsOnDoubleClick(false);
    setDragEnabled(true);
    setContextMenuPolicy(Qt::CustomContextMenu);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(SceneTreeModel::NameColumn, QHeaderView::Stretch);
    header()->setDefaultSectionSize(22);
    header()->moveSection(SceneTreeModel::LockColumn, 1);
    setMouseTracking(true);

    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex& index) { m_expanded.insert(m_model->nodeAt(index)); });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { m_expanded.erase(m_model->nodeAt(index)); });
    connect(&m_scrollTimer, &QTimer::timeout, this, &SceneTree::scrollWhileDragging);
    connect(&workspace.document, &Document::changed, this, &SceneTree::follow);
    connect(&workspace.document, &Document::openedPlacementChanged, this, [this] {
        expand(indexOf(m_workspace.document.openedPlacement()));
        viewport()->update();
    });
    connect(this, &QTreeView::expanded, m_selection, &SceneTreeSelection::showRowsInSight);
    connect(this, &QTreeView::collapsed, m_selection, &SceneTreeSelection::showRowsInSight);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, m_selection, &SceneTreeSelection::showRowsInSight);
}

// Scrolling to a row opens the branches above it, and Qt lays those out recursively, which could overflow the stack. So
// a very deep row is not scrolled to. It would be indented out of sight anyway.
void SceneTree::scrollTo(const QModelIndex& index, ScrollHint hint) {
    constexpr int deepestShown = 200;
    QModelIndex above = index;
    for (int depth = 0; depth < deepestShown && above.isValid(); ++depth)
        above = above.parent();
    if (!above.isValid())
        QTreeView::scrollTo(index, hint);
}

void SceneTree::renameActive() {
    setFocus();
    edit(indexOf(m_workspace.document.selection().active()));
}

void SceneTree::follow(const ChangeSet& changes) {
    viewport()->update();
    if (!changes.tree)
        return;
    if (changes.everything) {
        // A new scene starts with its top level open, if that is short.
        constexpr size_t maxOpened = 8;
        const std::vector<NodeId>& topLevel = m_workspace.scene().children({});
        m_expanded.clear();
        if (topLevel.size() <= maxOpened)
            m_expanded.insert(topLevel.begin(), topLevel.end());
    }
    m_model->noteMoves(changes);
    reload(!changes.everything);
}

void SceneTree::setOpenBranches(std::unordered_set<NodeId> ids) {
    if (ids == m_expanded)
        return;
    m_expanded = std::move(ids);
    reload(false);
}

void SceneTree::setFilter(const QString& text, std::optional<NodeKind> kind) {
    m_model->setFilter(text, kind);
    setRootIsDecorated(!m_model->isFiltered());
    setDragEnabled(!m_model->isFiltered());
    reload(false);
}

void SceneTree::reload(bool keepsScroll) {
    m_selection->whileDetached([&] {
        const int scrolled = keepsScroll ? verticalScrollBar()->value() : 0;
        m_model->reload();
        // The set is copied, since expanding a row inserts into it.
        for (const NodeId id : std::unordered_set(m_expanded))
            expand(indexOf(id));
        executeDelayedItemsLayout();
        verticalScrollBar()->setValue(scrolled);
    });
    m_selection->showDocument();
}

void SceneTree::resizeEvent(QResizeEvent* event) {
    QTreeView::resizeEvent(event);
    m_selection->showRowsInSight();
}

bool SceneTree::toggleSwitchAt(const QMouseEvent& event) {
    const QModelIndex index = indexAt(event.pos());
    const NodeId id = m_model->nodeAt(index);
    if (event.button() != Qt::LeftButton || !id || index.column() == SceneTreeModel::NameColumn)
        return false;
    const bool isLock = index.column() == SceneTreeModel::LockColumn;
    const Node& node = m_workspace.scene().nodes[id];
    const bool isOn = isLock ? node.locked : node.visible;
    const QString action = index.data(Qt::ToolTipRole).toString();
    m_workspace.edit(
        stepTitle(action, m_workspace.scene(), std::vector{m_model->nodeAt(index)}),
        [&](Transaction& edit) { edit.set(isLock ? properties::locked() : properties::visible(), id.value, !isOn); });
    setGesture(Gesture::Ignoring);
    return true;
}

void SceneTree::mousePressEvent(QMouseEvent* event) {
    if (m_gesture != Gesture::Dragging && !toggleSwitchAt(*event))
        QTreeView::mousePressEvent(event);
}

void SceneTree::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!toggleSwitchAt(*event))
        QTreeView::mouseDoubleClickEvent(event);
}

// The tree tracks the drag itself. After a QDrag, QTreeView would try to remove the source rows from the model.
void SceneTree::startDrag(Qt::DropActions /*actions*/) {
    setGesture(Gesture::Dragging);
}

void SceneTree::setGesture(Gesture gesture) {
    m_gesture = gesture;
    if (gesture == Gesture::Dragging)
        m_scrollTimer.start(40);
    else
        m_scrollTimer.stop();
    viewport()->unsetCursor();
    viewport()->update();
}

void SceneTree::mouseMoveEvent(QMouseEvent* event) {
    m_cursor = event->pos();
    if (const NodeId under = m_model->nodeAt(indexAt(m_cursor)); under != m_model->hovered) {
        m_model->hovered = under;
        viewport()->update();
    }
    if (m_gesture == Gesture::None)
        QTreeView::mouseMoveEvent(event);
    if (m_gesture == Gesture::Dragging) {
        viewport()->setCursor(dropAt(m_cursor) ? Qt::ClosedHandCursor : Qt::ForbiddenCursor);
        viewport()->update();
    }
}

void SceneTree::mouseReleaseEvent(QMouseEvent* event) {
    if (m_gesture == Gesture::None) {
        QTreeView::mouseReleaseEvent(event);
        return;
    }
    const std::optional<Drop> drop = m_gesture == Gesture::Dragging ? dropAt(event->pos()) : std::nullopt;
    setGesture(Gesture::None);
    if (drop)
        m_workspace.edit(stepTitle(tr("Rearrange"), m_workspace.scene(), m_workspace.selected()),
                         [&](Transaction& edit) {
                             if (!drop->parent || edit.scene().nodes.contains(drop->parent))
                                 runVerb(edit, verbs::Reparent{m_workspace.selected(), drop->parent, drop->row});
                         });
}

void SceneTree::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && m_gesture == Gesture::Dragging)
        setGesture(Gesture::Ignoring);
    else
        QTreeView::keyPressEvent(event);
}

void SceneTree::leaveEvent(QEvent* /*event*/) {
    m_model->hovered = {};
    viewport()->update();
}

void SceneTree::scrollWhileDragging() {
    constexpr int margin = 14;
    QScrollBar* bar = verticalScrollBar();
    if (m_cursor.y() < margin)
        bar->setValue(bar->value() - 1);
    else if (m_cursor.y() > viewport()->height() - margin)
        bar->setValue(bar->value() + 1);
}

std::optional<SceneTree::Drop> SceneTree::dropAt(QPoint position) const {
    if (!viewport()->rect().contains(position))
        return {};
    const QModelIndex index = indexAt(position).siblingAtColumn(SceneTreeModel::NameColumn);
    const NodeId id = m_model->nodeAt(index);
    if (!id)
        return Drop{{}, -1, viewport()->rect().adjusted(1, 1, -1, -1)};

    const Node& node = m_workspace.scene().nodes[id];
    QRect row = visualRect(index);
    row.setRight(viewport()->width() - 2);
    // The middle of a row drops into that node. Its top and bottom quarters drop before and after it, except that just
    // below an open group means before its first child.
    const int edge = row.height() / 4;
    Drop drop{id, -1, row};
    if (position.y() < row.top() + edge)
        drop = {node.parent, int(node.row), {row.left(), row.top(), row.width(), 0}};
    else if (position.y() > row.bottom() - edge && isExpanded(index) && !node.children.empty())
        drop = {id, 0, {row.left() + indentation(), row.bottom() + 1, row.width() - indentation(), 0}};
    else if (position.y() > row.bottom() - edge)
        drop = {node.parent, int(node.row) + 1, {row.left(), row.bottom() + 1, row.width(), 0}};
    if (!canReparent(m_workspace.scene(), m_workspace.selected(), drop.parent))
        return {};
    return drop;
}

void SceneTree::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    QPainter painter(viewport());
    if (m_model->rowsUnder({}).empty()) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect().adjusted(10, 8, -10, 0), Qt::TextWordWrap,
                         m_model->isFiltered()
                             ? tr("Nothing matches the filter.")
                             : tr("The scene is empty. Use the Add menu, or drop a model file here."));
    }
    if (m_gesture != Gesture::Dragging)
        return;
    if (const std::optional<Drop> drop = dropAt(m_cursor)) {
        painter.setPen(QPen(palette().link(), 2));
        painter.drawRect(drop->mark);
    }
}

} // namespace diorama
