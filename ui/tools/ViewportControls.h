#pragma once

#include "ui/tools/ClickSelector.h"
#include "ui/tools/Hotspot.h"
#include "ui/viewport/Markers.h"

#include <QTimer>
#include <QWidget>

namespace diorama {

/// The overlay of a Viewport. It paints the gizmo, markers and axes, and turns the mouse and keys into clicks and Drag
/// objects. Repainting it, as hovering does, does not redraw the scene.
class ViewportControls : public QWidget {
    Q_OBJECT

public:
    explicit ViewportControls(Viewport& viewport);

    std::optional<Gizmo> gizmo() const { return gizmoIn(m_viewport); }
    /// The object under a resting cursor.
    NodeId hovered() const { return m_hovered; }
    void setHovered(NodeId id);
    /// Whether the view is being flown with no button held, as View › Fly does.
    bool isFlying() const { return m_isFlying; }
    void setFlying(bool isFlying);
    /// What the mouse and modifiers do now, for the status bar.
    QString hint() const;

    /// Does what Esc does: it ends the drag, or else the tool, or else closes the open prefab, or else deselects.
    void escape();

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
    void click(QPointF pixel, Qt::KeyboardModifiers modifiers);
    /// Works out what is under the cursor. With no pixel, nothing is.
    void hover(std::optional<QPointF> pixel);

    void startLeftDrag(Qt::KeyboardModifiers modifiers);
    /// The drag that the left button starts on the hotspot, or else with the current tool.
    DragPtr createToolDrag(Qt::KeyboardModifiers modifiers);
    void startDragIfNumberTyped(const QKeyEvent& event);
    void passToDrag(const QKeyEvent& event);
    void passToModalTool(const QKeyEvent& event);
    /// Lets a modal tool show what Shift or Ctrl would do, without waiting for the mouse to move.
    void showModifiers(const QKeyEvent& event);
    void endDrag(bool accepted);
    QString cursorLabel() const;

    Viewport& m_viewport;
    Workspace& m_workspace;
    Tools& m_tools;
    Markers m_markers;
    ClickSelector m_selector;
    Hotspot m_hot;
    NodeId m_hovered;
    QTimer m_hoverTimer;
    Qt::MouseButton m_button = Qt::NoButton; ///< The button that began the present click or drag.
    QPointF m_pressed;
    QPointF m_cursor;
    Qt::KeyboardModifiers m_modifiers; ///< As they were at the last press or move.
    bool m_isFlying = false;
    DragPtr m_drag;
};

/// The controls of a viewport that belongs to a ViewportArea.
ViewportControls& controlsOf(const Viewport& viewport);

} // namespace diorama
