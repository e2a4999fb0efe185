#pragma once

#include "ui/tools/Grips.h"
#include "ui/viewport/Markers.h"

#include <QTimer>
#include <QWidget>

namespace diorama {

/// A clear layer over the viewport. It paints the gizmo, markers and axes, and turns the mouse into gestures.
/// Repainting it, as hovering does, does not redraw the scene.
class ViewportControls : public QWidget {
    Q_OBJECT

public:
    explicit ViewportControls(Viewport& viewport);

    const Markers& markers() const { return m_markers; }
    /// Nothing if there is no movable selection in sight, or the tool has no gizmo.
    std::optional<Gizmo> gizmo() const;
    /// The mesh under a resting cursor.
    NodeId hovered() const { return m_hovered; }
    void setHovered(NodeId id);
    /// Flying with no button held.
    bool isFlying() const { return m_isFlying; }
    void setFlying(bool isFlying);
    /// What the mouse and modifiers do now.
    QString hint() const;

Q_SIGNALS:
    void hintChanged();
    void focused();
    void menuRequested(QPoint globalPosition);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    /// A press that moves less than this is a click.
    static constexpr double clickSlack = 3;

    bool isAtOrBelowSelection(NodeId id) const;
    /// All that can be selected at a pixel, nearest first.
    std::vector<NodeId> nodesAt(QPointF pixel) const;
    void click(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void openMenuAt(QPointF pixel);
    void hover(std::optional<QPointF> pixel);
    void findHovered();
    void startLeftDrag(Qt::KeyboardModifiers modifiers);
    void passToDrag(const QKeyEvent& event);
    void endDrag(bool accepted);

    Viewport& m_viewport;
    Workspace& m_workspace;
    Tools& m_tools;
    Markers m_markers;
    std::optional<Handle> m_hot;
    std::optional<Grip> m_hotGrip;
    std::optional<Navigation> m_hotNavigation;
    NodeId m_hovered;
    QTimer m_hoverTimer;
    Qt::MouseButton m_button = Qt::NoButton; ///< That began the present click or drag.
    QPointF m_pressed, m_cursor;
    std::optional<QPointF> m_lastClick;
    bool m_isFlying = false;
    DragPtr m_drag;
};

} // namespace diorama
