#include "core/animation/Curves.h"
#include "ui/properties/KeyframeButton.h"
#include "ui/timeline/TrackView.h"

#include <QPainter>

namespace diorama {

void TrackView::paintRuler(QPainter& painter) const {
    const int width = viewport()->width();
    painter.fillRect(0, 0, width, rowHeight(), palette().window());
    painter.setClipRect(labelWidth(), 0, width, height());
    const double least = 56 / pixelsPerSecond(), decade = powerOfTenBelow(least);
    const double step = decade * (least <= 2 * decade ? 2 : (least <= 5 * decade ? 5 : 10));
    for (auto tick = int(std::max(timeAt(labelWidth()), 0.0) / step); tick * step < timeAt(width); ++tick) {
        const int x = int(placeOf(0, tick * step).x());
        painter.fillRect(x, rowHeight() / 2, 1, rowHeight() / 2, palette().light());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        const QString label = QString::number(tick * step) + " s";
        if (x + 4 + fontMetrics().horizontalAdvance(label) <= width)
            painter.drawText(QRect(x + 4, 0, 80, rowHeight()), Qt::AlignVCenter, label);
    }
    if (m_workspace.playhead.seconds()) {
        const double x = placeOf(0, m_workspace.playhead.time()).x();
        painter.fillRect(QRectF(x - 0.75, 0, 1.5, height()), palette().link());
        painter.setPen(Qt::NoPen);
        painter.setBrush(palette().link());
        paintDiamond(painter, {x, 0}, 7);
    }
    painter.setClipping(false);
}

void TrackView::paintRows(QPainter& painter) const {
    const int width = viewport()->width();
    int row = -1;
    for (const Track* track : tracks()) {
        const QRectF band(0, placeOf(++row, 0).y() - rowHeight() / 2.0, width, rowHeight());
        if (!band.intersects(viewport()->rect()))
            continue;
        painter.fillRect(band.adjusted(0, rowHeight() - 1, 0, 0), palette().window());
        const Entry* entry = findEntry(m_workspace.scene(), track->property->owner, track->target);
        const QString name = (entry ? entry->name.simplified() : tr("World")) + " · " + track->property->label;
        painter.setPen(palette().color(QPalette::Text));
        painter.drawText(QRectF(8, band.top(), labelWidth() - 12, rowHeight()), Qt::AlignVCenter,
                         fontMetrics().elidedText(name, Qt::ElideMiddle, labelWidth() - 12));

        painter.setClipRect(labelWidth(), 0, width, height());
        const auto within = [&](double time) {
            return QPointF(std::clamp(placeOf(row, time).x(), -10.0, width + 10.0), band.center().y());
        };
        painter.setPen(
            QPen(palette().light(), 2, track->interpolation == Interpolation::Step ? Qt::DotLine : Qt::SolidLine));
        painter.drawLine(within(track->keys.front().time), within(track->keys.back().time));
        painter.setPen(palette().color(QPalette::Base));
        double lastX = -infinity;
        for (const Keyframe& key : track->keys) {
            const QPointF place = within(key.time);
            const bool isSelected = m_selected.contains({track->property, track->target, key.time});
            if (place.x() - lastX < 1 && !isSelected)
                continue;
            lastX = place.x();
            painter.setBrush(isSelected ? palette().text() : QColor(keyColor));
            paintDiamond(painter, place, isSelected ? 7 : 6);
        }
        painter.setClipping(false);
    }
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (row < 0)
        painter.drawText(viewport()->rect().adjusted(10, rowHeight() + 8, -10, 0), Qt::TextWordWrap,
                         tr("Click the diamond beside a property to set a key. Then move along the ruler and change "
                            "the value: that sets the next."));
}

void TrackView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    paintRows(painter);
    paintRuler(painter);
    if (m_gesture == Gesture::Boxing) {
        painter.setPen(palette().color(QPalette::Link));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(m_pressed, m_cursor));
    }
}

} // namespace diorama
