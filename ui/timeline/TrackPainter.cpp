#include "ui/timeline/TrackPainter.h"

#include "core/Text.h"
#include "ui/properties/KeyframeButton.h"
#include "ui/theme/Theme.h"

#include <QAbstractScrollArea>

namespace diorama {
namespace {

/// The seconds between the ruler's ticks: 2, 5 or 10 times a power of ten, and far enough apart for their labels.
double rulerTickStep(double pixelsPerSecond) {
    constexpr double minPixelsApart = 56;
    const double minStep = minPixelsApart / pixelsPerSecond;
    const double decade = powerOfTenBelow(minStep);
    if (minStep <= 2 * decade)
        return 2 * decade;
    if (minStep <= 5 * decade)
        return 5 * decade;
    return 10 * decade;
}

} // namespace

TrackPainter::TrackPainter(const QAbstractScrollArea& view, const TrackLayout& layout)
    : m_view(view), m_layout(layout), m_width(view.viewport()->width()), m_painter(view.viewport()) {
    m_painter.setRenderHint(QPainter::Antialiasing);
}

void TrackPainter::keepClearOfLabels() {
    m_painter.setClipRect(m_layout.labelWidth, 0, m_width, m_view.height());
}

void TrackPainter::paintRow(int row, const Scene& scene, const Track& track, const KeyRefs& selected) {
    const int rowHeight = m_layout.rowHeight;
    const QRectF band(0, m_layout.yOf(row) - rowHeight / 2.0, m_width, rowHeight);
    if (!band.intersects(m_view.viewport()->rect()))
        return;
    const QRectF divider = band.adjusted(0, rowHeight - 1, 0, 0);
    m_painter.fillRect(divider, m_view.palette().window());

    const Entry* entry = findEntry(scene, track.property->owner, track.target);
    const QString name = (entry ? entry->name.simplified() : Text::tr("World")) + " · " + track.property->label;
    const int nameWidth = m_layout.labelWidth - 12;
    m_painter.setPen(m_view.palette().color(QPalette::Text));
    m_painter.drawText(QRectF(8, band.top(), nameWidth, rowHeight), Qt::AlignVCenter,
                       m_view.fontMetrics().elidedText(name, Qt::ElideMiddle, nameWidth));

    keepClearOfLabels();
    paintKeyframes(track, selected, band.center().y());
    m_painter.setClipping(false);
}

void TrackPainter::paintKeyframes(const Track& track, const KeyRefs& selected, double y) {
    const QPalette& palette = m_view.palette();
    // What is out of sight is put just beyond the edge, so that Qt has no huge line to draw.
    const auto placeOf = [&](double time) { return QPointF(std::clamp(m_layout.xOf(time), -10.0, m_width + 10.0), y); };
    m_painter.setPen(
        QPen(palette.light(), 2, track.interpolation == Interpolation::Step ? Qt::DotLine : Qt::SolidLine));
    m_painter.drawLine(placeOf(track.keys.front().time), placeOf(track.keys.back().time));

    m_painter.setPen(palette.color(QPalette::Base));
    double lastX = -infinity;
    for (const Keyframe& keyframe : track.keys) {
        const QPointF place = placeOf(keyframe.time);
        const bool isSelected = selected.contains({track.property, track.target, keyframe.time});
        // An imported track can have thousands of keyframes, and one to a pixel is enough.
        if (place.x() - lastX < 1 && !isSelected)
            continue;
        lastX = place.x();
        m_painter.setBrush(isSelected ? palette.text() : QColor(keyframeColor));
        paintDiamond(m_painter, place, isSelected ? 7 : 6);
    }
}

void TrackPainter::paintHint(const QString& text) {
    m_painter.setPen(m_view.palette().color(QPalette::PlaceholderText));
    m_painter.drawText(m_view.viewport()->rect().adjusted(10, m_layout.rowHeight + 8, -10, 0), Qt::TextWordWrap, text);
}

void TrackPainter::paintRuler(std::optional<double> playheadTime) {
    const QPalette& palette = m_view.palette();
    const int height = m_layout.rowHeight;
    m_painter.fillRect(0, 0, m_width, height, palette.window());
    keepClearOfLabels();

    const double step = rulerTickStep(m_layout.pixelsPerSecond);
    const double earliest = std::max(m_layout.timeAt(m_layout.labelWidth), 0.0);
    const double latest = m_layout.timeAt(m_width);
    m_painter.setPen(palette.color(QPalette::PlaceholderText));
    for (auto tick = int(earliest / step); tick * step < latest; ++tick) {
        const int x = int(m_layout.xOf(tick * step));
        m_painter.fillRect(x, height / 2, 1, height / 2, palette.light());
        const QString label = QString::number(tick * step) + " s";
        if (x + 4 + m_view.fontMetrics().horizontalAdvance(label) <= m_width)
            m_painter.drawText(QRect(x + 4, 0, 80, height), Qt::AlignVCenter, label);
    }

    if (playheadTime) {
        const double x = m_layout.xOf(*playheadTime);
        m_painter.fillRect(QRectF(x - 0.75, 0, 1.5, m_view.height()), palette.link());
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(palette.link());
        paintDiamond(m_painter, {x, 0}, 7);
    }
    m_painter.setClipping(false);
}

void TrackPainter::paintSelectionBox(const QRectF& box) {
    m_painter.setPen(m_view.palette().color(QPalette::Link));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawRect(box);
}

} // namespace diorama
