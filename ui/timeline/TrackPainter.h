#pragma once

#include "core/edit/AnimationEdits.h"
#include "ui/timeline/TrackLayout.h"

#include <QPainter>

class QAbstractScrollArea;

namespace diorama {

/// Paints the parts of a TrackView. One is made for each paint event.
class TrackPainter {
public:
    /// It paints on the viewport of `view`, with the font and palette of `view`.
    TrackPainter(const QAbstractScrollArea& view, const TrackLayout& layout);

    void paintRow(int row, const Scene& scene, const Track& track, const KeyRefs& selected);
    /// Paints advice in place of the rows.
    void paintHint(const QString& text);
    /// Call it after the rows, which scroll under the ruler. With no time, no playhead is drawn.
    void paintRuler(std::optional<double> playheadTime);
    void paintSelectionBox(const QRectF& box);

private:
    void paintKeyframes(const Track& track, const KeyRefs& selected, double y);
    void keepClearOfLabels();

    const QAbstractScrollArea& m_view;
    TrackLayout m_layout;
    int m_width;
    QPainter m_painter;
};

} // namespace diorama
