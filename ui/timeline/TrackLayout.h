#pragma once

#include <QPointF>

namespace diorama {

/// Where things are in a TrackView at its present size, zoom and scroll position, in the pixels of its viewport.
///
/// A ruler, one row high, runs along the top. Below it is a row for each track, with the track's name at the left and
/// its keyframes to the right.
struct TrackLayout {
    /// The row number that stands for the ruler. The rows of the tracks count from 0.
    static constexpr int rulerRow = -1;
    /// The space that keeps the first and last keyframes clear of the edges.
    static constexpr int margin = 12;

    int rowHeight = 0;
    int labelWidth = 0;
    double pixelsPerSecond = 1;
    QPoint scrolled;

    double xOf(double time) const { return labelWidth + margin + time * pixelsPerSecond - scrolled.x(); }
    double timeAt(double x) const { return (x - xOf(0)) / pixelsPerSecond; }

    /// The y of the middle of a row. The ruler does not scroll.
    double yOf(int row) const {
        const double unscrolled = (row + 1.5) * rowHeight;
        return row == rulerRow ? unscrolled : unscrolled - scrolled.y();
    }

    QPointF placeOf(int row, double time) const { return {xOf(time), yOf(row)}; }
};

} // namespace diorama
