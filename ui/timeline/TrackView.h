#pragma once

#include "core/edit/AnimationEdits.h"
#include "ui/timeline/TrackLayout.h"
#include "ui/workspace/Workspace.h"

#include <QAbstractScrollArea>

namespace diorama {

/// Shows the playhead's clip as a row of keyframes for each track, under a ruler that moves the playhead. Keyframes can
/// be selected, moved, copied and deleted.
class TrackView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit TrackView(Workspace& workspace);

    /// The selected keyframes.
    const KeyRefs& selected() const { return m_selected; }
    /// As TrackLayout::placeOf().
    QPointF placeOf(int row, double time) const { return trackLayout().placeOf(row, time); }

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

    /// The playhead's clip, or null if the scene has none.
    const Animation* currentClip() const;
    /// The clip's tracks whose objects are in the scene, one for each row.
    std::vector<const Track*> tracks() const;
    int rowHeight() const { return fontMetrics().height() + 6; }
    int labelWidth() const { return std::min(190, viewport()->width() / 3); }
    /// The pixels into which m_span is fitted when there is no zoom.
    int timeAxisWidth() const { return viewport()->width() - labelWidth() - 2 * TrackLayout::margin; }
    TrackLayout trackLayout() const;
    KeyRefs keyframesIn(const QRectF& area) const;
    /// The keyframes that a press there picks: the nearest one, or on a track's name all of the track's.
    KeyRefs keyframesUnder(QPointF point) const;
    void select(KeyRefs keyframes);
    void followPlayhead();
    /// Brings the time scale and the scroll bars up to date.
    void fit();
    void dragKeyframes(bool copies);
    void endGesture(bool accepted);
    /// What a key of the keyboard does here. It is empty for a key that does nothing.
    std::function<void()> actionFor(const QKeyEvent& event);
    void escape();
    void selectAtPlayhead();
    void nudge(double seconds);
    void copy();
    void paste();
    void deleteSelected();

    Workspace& m_workspace;
    AnimationId m_shownClip;
    KeyRefs m_selected;
    KeyRefs m_selectedAtPress;
    std::vector<Track> m_copied;
    double m_span = 5; ///< The seconds that fit in the view when there is no zoom.
    double m_zoom = 1;
    Gesture m_gesture = Gesture::None;
    QPointF m_pressed;
    QPointF m_cursor;
    std::unique_ptr<Transaction> m_move; ///< Set once a press on a keyframe has become a drag.
};

} // namespace diorama
