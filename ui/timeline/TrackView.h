#pragma once

#include "core/edit/AnimationEdits.h"
#include "ui/workspace/Workspace.h"

#include <QAbstractScrollArea>

namespace diorama {

/// A ruler to scrub, over a row of keys for each track of the clip in hand.
class TrackView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit TrackView(Workspace& workspace);

    const KeyRefs& selected() const { return m_selected; }
    /// In the viewport. Row -1 is the ruler.
    QPointF placeOf(int row, double time) const;

Q_SIGNALS:
    void selectionChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    enum class Gesture : uint8_t { None, Scrubbing, Boxing, Moving };

    /// Those whose objects are in the scene.
    std::vector<const Track*> tracks() const;
    int rowHeight() const { return fontMetrics().height() + 6; }
    int labelWidth() const { return std::min(190, viewport()->width() / 3); }
    double pixelsPerSecond() const;
    double timeAt(double x) const;
    KeyRefs keysIn(const QRectF& area) const;
    void select(KeyRefs keys);
    void fit();
    void endGesture(bool accepted);
    /// The keys that it knows, and what each does.
    std::function<void()> actionFor(const QKeyEvent& event);
    void nudge(double seconds);
    void copy();
    void paste();
    void deleteSelected();
    void paintRuler(QPainter& painter) const;
    void paintRows(QPainter& painter) const;

    Workspace& m_workspace;
    KeyRefs m_selected, m_atPress;
    std::vector<Track> m_copied;
    double m_span = 5, m_zoom = 1; ///< The seconds that fit with no zoom.
    Gesture m_gesture = Gesture::None;
    QPointF m_pressed, m_cursor;
    std::unique_ptr<Transaction> m_move;
};

} // namespace diorama
