#include "ui/viewport/AxisWidget.h"

#include "core/Text.h"
#include "ui/theme/Theme.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/viewport/Screen.h"

#include <QPainter>

#include <algorithm>

namespace diorama {
namespace {

// These are in pixels. The hub is the disc in which the axes are drawn.
constexpr double knobRadius = 9;
constexpr double knobDistance = 33;
constexpr double hubRadius = 44;
constexpr double navigationButtonRadius = 13;

/// The dot at one end of an axis.
struct Knob {
    int axis;
    Vec3 direction;  ///< In the world.
    QPointF place;   ///< On the screen.
    double nearness; ///< From -1 if it points away from the viewer, to 1 if it points at them.
};

QPointF hubOf(const View& view) {
    return {view.size.width() - 54.0, 54};
}

QPointF buttonOf(const View& view, Navigation kind) {
    return hubOf(view) + QPointF(kind == Navigation::Pan ? -16 : 16, 62);
}

void paintNavigationButtons(QPainter& painter, const View& view, std::optional<Navigation> hot) {
    painter.setPen(Qt::NoPen);
    if (hot == Navigation::Orbit) {
        painter.setBrush(QColor(255, 255, 255, 36));
        painter.drawEllipse(hubOf(view), hubRadius, hubRadius);
    }
    for (const auto& [kind, icon] : {std::pair(Navigation::Pan, "move"), std::pair(Navigation::Zoom, "search")}) {
        const QPointF center = buttonOf(view, kind);
        painter.setBrush(hot == kind ? QColor(84, 90, 102, 220) : plateColor(130));
        painter.drawEllipse(center, navigationButtonRadius, navigationButtonRadius);
        themedIcon(icon, plateTextColor).paint(&painter, {center.toPoint() - QPoint(8, 8), QSize(16, 16)});
    }
}

/// The six knobs, sorted from far to near.
std::vector<Knob> knobsOf(const View& view) {
    std::vector<Knob> knobs;
    for (const double sign : {1.0, -1.0}) {
        for (int axis = 0; axis < 3; ++axis) {
            const Vec3 direction = axisDirection(axis, sign);
            const Vec3 inEyeSpace = direction * view.orientation;
            const QPointF place = hubOf(view) + QPointF(inEyeSpace.x, -inEyeSpace.y) * knobDistance;
            knobs.push_back({axis, direction, place, inEyeSpace.z});
        }
    }
    std::ranges::stable_sort(knobs, {}, &Knob::nearness);
    return knobs;
}

} // namespace

std::optional<Navigation> axisWidgetNavigationAt(const View& view, QPointF pixel) {
    for (const Navigation kind : {Navigation::Pan, Navigation::Zoom})
        if (QLineF(buttonOf(view, kind), pixel).length() <= navigationButtonRadius)
            return kind;
    if (QLineF(hubOf(view), pixel).length() <= hubRadius)
        return Navigation::Orbit;
    return std::nullopt;
}

QString navigationHint(Navigation kind) {
    switch (kind) {
    case Navigation::Pan: return Text::tr("Drag: pan");
    case Navigation::Zoom: return Text::tr("Drag up or down: zoom");
    default: return Text::tr("Drag: orbit    Shift: pan");
    }
}

void paintAxisWidget(QPainter& painter, const View& view, std::optional<Navigation> hot) {
    painter.save();
    paintNavigationButtons(painter, view, hot);
    QFont font = painter.font();
    font.setPixelSize(11);
    font.setBold(true);
    painter.setFont(font);
    for (const Knob& knob : knobsOf(view)) {
        const QColor color = axisColor(knob.axis);
        // The negative end of an axis is a small, dark dot, with no line or letter.
        if (knob.direction[knob.axis] < 0) {
            painter.setPen(QPen(color.darker(130), 1.2));
            painter.setBrush(color.darker(280));
            painter.drawEllipse(knob.place, knobRadius - 3, knobRadius - 3);
            continue;
        }
        painter.setPen(QPen(color, 2));
        painter.setBrush(color);
        painter.drawLine(hubOf(view), knob.place);
        painter.drawEllipse(knob.place, knobRadius - 1, knobRadius - 1);
        painter.setPen(QColor(0x14161a));
        painter.drawText(QRectF(knob.place - QPointF(10, 10), QSizeF(20, 20)), Qt::AlignCenter, axisLetter(knob.axis));
    }
    painter.restore();
}

std::optional<Vec3> axisWidgetDirectionAt(const View& view, QPointF pixel) {
    std::optional<Vec3> nearest;
    for (const Knob& knob : knobsOf(view))
        if (QLineF(knob.place, pixel).length() <= knobRadius + 1)
            nearest = knob.direction;
    return nearest;
}

} // namespace diorama
