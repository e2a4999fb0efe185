#pragma once

#include "ui/viewport/Drag.h"
#include "ui/viewport/Markers.h"

#include <QWidget>

namespace diorama {

/// A clear layer over the viewport. It paints the gizmo, markers and axes, and turns the mouse into gestures.
/// Repainting it, as hovering does, does not redraw the scene.
class ViewportControls : public QWidget {
    Q_OBJECT

public:
    ViewportControls(Workspace& workspace, Viewport& viewport);

    Tool tool() const { return m_tool; }
    void setTool(Tool tool);
    /// Whether moving and rotating follow the active object's axes rather than the world's. Scaling always does.
    void setUsesLocalAxes(bool usesLocalAxes);

    /// Nothing if there is no selection in sight, or no tool.
    std::optional<Gizmo> gizmo() const;
    /// What the mouse and modifiers do now.
    QString hint() const;

Q_SIGNALS:
    void hintChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    NodeId nodeAt(QPointF pixel) const;
    void click(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void hover(std::optional<QPointF> pixel);
    void endDrag(bool accepted);
    void paintLabel(QPainter& painter, QPointF topLeft, const QString& text) const;

    Workspace& m_workspace;
    Viewport& m_viewport;
    Markers m_markers;
    Tool m_tool = Tool::Move;
    bool m_usesLocalAxes = false;

    std::optional<Handle> m_hot;
    Qt::MouseButton m_button = Qt::NoButton; ///< That began the present click or drag.
    QPointF m_pressed, m_cursor;
    std::unique_ptr<Drag> m_drag;
};

} // namespace diorama
