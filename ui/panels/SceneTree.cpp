#include "ui/panels/SceneTree.h"

#include "core/edit/TreeEdits.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace diorama {

SceneTree::SceneTree(Workspace& workspace) : m_workspace(workspace), m_model(new SceneTreeModel(workspace, this)) {
    setModel(m_model);
    setAccessibleName(tr("Scene"));
    setFrameShape(NoFrame);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(16);
    setIconSize({16, 16});
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked);
    setExpandsOnDoubleClick(false);
    setDragEnabled(true);
    setContextMenuPolicy(Qt::CustomContextMenu);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(SceneTreeModel::NameColumn, QHeaderView::Stretch);
    header()->setDefaultSectionSize(26);

    connect(this, &QTreeView::expanded, this,
            [this](const QModelIndex& index) { m_expanded.insert(m_model->nodeAt(index)); });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { m_expanded.erase(m_model->nodeAt(index)); });
    connect(&m_scrollTimer, &QTimer::timeout, this, &SceneTree::scrollWhileDragging);
    connect(&workspace.document, &Document::changed, this, &SceneTree::follow);
    connect(&workspace.document, &Document::selectionChanged, this, &SceneTree::showSelection);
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
        const std::vector<NodeId>& topLevel = m_workspace.scene().children({});
        m_expanded = {topLevel.begin(), topLevel.size() <= 8 ? topLevel.end() : topLevel.begin()};
    }
    {
        const QScopedValueRollback syncing(m_isSyncing, true);
        const int scrolled = changes.everything ? 0 : verticalScrollBar()->value();
        m_model->reload();
        for (const NodeId id : std::unordered_set(m_expanded))
            expand(indexOf(id));
        executeDelayedItemsLayout();
        verticalScrollBar()->setValue(scrolled);
    }
    showSelection();
}

void SceneTree::showSelection() {
    if (m_isSyncing)
        return;
    const QScopedValueRollback syncing(m_isSyncing, true);
    const Scene& scene = m_workspace.scene();
    std::vector<NodeId> ids = m_workspace.selected();
    std::ranges::sort(ids, {}, [&](NodeId id) { return std::pair(scene.nodes[id].parent.value, scene.nodes[id].row); });
    // Neighbours share a range: the view is slow with many.
    QItemSelection ranges;
    for (size_t first = 0, last = 0; first < ids.size(); first = ++last) {
        while (last + 1 < ids.size() && scene.nodes[ids[last + 1]].parent == scene.nodes[ids[last]].parent &&
               scene.nodes[ids[last + 1]].row == scene.nodes[ids[last]].row + 1)
            ++last;
        ranges.append({indexOf(ids[first]), indexOf(ids[last], SceneTreeModel::VisibleColumn)});
    }
    selectionModel()->reset();
    selectionModel()->select(ranges, QItemSelectionModel::Select);
    const QModelIndex active = indexOf(m_workspace.document.selection().active());
    selectionModel()->setCurrentIndex(active, QItemSelectionModel::NoUpdate);
    scrollTo(active);
    viewport()->update();
}

void SceneTree::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    viewport()->update();
    if (m_isSyncing)
        return;
    QTreeView::selectionChanged(selected, deselected);
    const QScopedValueRollback syncing(m_isSyncing, true);
    std::vector<NodeId> ids;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        const std::vector<NodeId>& siblings = m_workspace.scene().children(m_model->nodeAt(range.parent()));
        ids.insert(ids.end(), siblings.begin() + range.top(), siblings.begin() + range.bottom() + 1);
    }
    if (const NodeId current = m_model->nodeAt(currentIndex()); std::erase(ids, current) > 0)
        ids.push_back(current);
    m_workspace.document.select(Selection(ids));
}

bool SceneTree::toggleVisibilityAt(const QMouseEvent& event) {
    const QModelIndex index = indexAt(event.pos());
    const NodeId id = m_model->nodeAt(index);
    if (event.button() != Qt::LeftButton || !id || index.column() != SceneTreeModel::VisibleColumn)
        return false;
    const bool show = !m_workspace.scene().nodes[id].visible;
    m_workspace.edit(show ? tr("Show") : tr("Hide"),
                     [&](Transaction& edit) { edit.set(propertyAt(Owner::Node, "visible"), id.value, show); });
    setGesture(Gesture::Ignoring);
    return true;
}

void SceneTree::mousePressEvent(QMouseEvent* event) {
    if (m_gesture != Gesture::Dragging && !toggleVisibilityAt(*event))
        QTreeView::mousePressEvent(event);
}

void SceneTree::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!toggleVisibilityAt(*event))
        QTreeView::mouseDoubleClickEvent(event);
}

// The drag stays inside the view. With a QDrag, the view would remove the source rows itself afterwards.
void SceneTree::startDrag(Qt::DropActions /*actions*/) {
    setGesture(Gesture::Dragging);
}

void SceneTree::setGesture(Gesture gesture) {
    m_gesture = gesture;
    gesture == Gesture::Dragging ? m_scrollTimer.start(40) : m_scrollTimer.stop();
    viewport()->unsetCursor();
    viewport()->update();
}

void SceneTree::mouseMoveEvent(QMouseEvent* event) {
    m_cursor = event->pos();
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
        m_workspace.edit(tr("Rearrange"), [&](Transaction& edit) {
            reparentNodes(edit, m_workspace.selected(), drop->parent, drop->row);
        });
}

void SceneTree::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && m_gesture == Gesture::Dragging)
        setGesture(Gesture::Ignoring);
    else
        QTreeView::keyPressEvent(event);
}

void SceneTree::scrollWhileDragging() {
    constexpr int margin = 14;
    const int direction = int(m_cursor.y() > viewport()->height() - margin) - int(m_cursor.y() < margin);
    verticalScrollBar()->setValue(verticalScrollBar()->value() + direction);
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
    const int edge = row.height() / 4;
    Drop drop{id, -1, row};
    if (position.y() < row.top() + edge)
        drop = {node.parent, int(node.row), {row.left(), row.top(), row.width(), 0}};
    else if (position.y() > row.bottom() - edge && isExpanded(index) && !node.children.empty())
        drop = {id, 0, {row.left() + indentation(), row.bottom() + 1, row.width() - indentation(), 0}};
    else if (position.y() > row.bottom() - edge)
        drop = {node.parent, int(node.row) + 1, {row.left(), row.bottom() + 1, row.width(), 0}};
    return canReparent(m_workspace.scene(), m_workspace.selected(), drop.parent) ? std::optional(drop) : std::nullopt;
}

void SceneTree::paintEvent(QPaintEvent* event) {
    QTreeView::paintEvent(event);
    QPainter painter(viewport());
    if (m_workspace.scene().nodes.size() == 0) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect().adjusted(10, 8, -10, 0), Qt::TextWordWrap,
                         tr("The scene is empty. Use the Add menu, or drop a model file here."));
    }
    if (const auto drop = m_gesture == Gesture::Dragging ? dropAt(m_cursor) : std::nullopt) {
        painter.setPen(QPen(palette().link(), 2));
        painter.drawRect(drop->mark);
    }
}

} // namespace diorama
