#pragma once

#include "ui/outliner/SceneTreeSelection.h"

#include <QTreeView>

#include <unordered_set>

namespace diorama {

/// The tree of nodes: select, rename, show and hide, and drag to reorder or reparent.
class SceneTree : public QTreeView {
    Q_OBJECT

public:
    explicit SceneTree(Workspace& workspace);

    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;
    void renameActive();
    void setFilter(const QString& text, std::optional<NodeKind> kind);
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
    /// Where dragged rows would land, and the mark that shows it.
    struct Drop {
        NodeId parent;
        int row = -1;
        QRect mark;
    };
    enum class Gesture : uint8_t { None, Dragging, Ignoring };

    void follow(const ChangeSet& changes);
    void reload(bool keepsScroll);

    bool toggleSwitchAt(const QMouseEvent& event);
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
