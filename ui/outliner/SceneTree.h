#pragma once

#include "ui/outliner/SceneTreeSelection.h"

#include <QTreeView>

#include <unordered_set>

namespace diorama {

/// The tree of nodes, in which they can be selected, renamed, hidden, locked, and dragged to another place or parent.
class SceneTree : public QTreeView {
    Q_OBJECT

public:
    explicit SceneTree(Workspace& workspace);

    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;
    /// Opens the editor of the active node's name.
    void renameActive();
    void setFilter(const QString& text, std::optional<NodeKind> kind);
    /// The nodes whose branches are open. Some may no longer exist.
    const std::unordered_set<NodeId>& openBranches() const { return m_expanded; }
    /// Opens those branches and closes all the others.
    void setOpenBranches(std::unordered_set<NodeId> ids);
    QModelIndex indexOf(NodeId id, int column = SceneTreeModel::NameColumn) const {
        return m_model->indexOf(id, column);
    }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void startDrag(Qt::DropActions actions) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// Where dragged rows would land.
    struct Drop {
        NodeId parent;
        int row = -1; ///< Among the parent's children. -1 is after the last.
        QRect mark;   ///< What is outlined to show it. A mark between two rows has no height.
    };
    enum class Gesture : uint8_t {
        None,
        Dragging,
        Ignoring, ///< The button is still down after a click on a switch or a cancelled drag.
    };

    void follow(const ChangeSet& changes);
    void reload(bool keepsScroll);

    /// If the event is a press on a row's eye or lock, toggles that and returns true.
    bool toggleSwitchAt(const QMouseEvent& event);
    /// It is empty where the selection cannot be dropped.
    std::optional<Drop> dropAt(QPoint position) const;
    void scrollWhileDragging();
    void setGesture(Gesture gesture);

    Workspace& m_workspace;
    SceneTreeModel* m_model;
    SceneTreeSelection* m_selection;
    std::unordered_set<NodeId> m_expanded;

    Gesture m_gesture = Gesture::None;
    QPoint m_cursor;
    QTimer m_scrollTimer;
};

} // namespace diorama
