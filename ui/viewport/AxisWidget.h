#pragma once

#include "core/scene/View.h"
#include "ui/viewport/Tools.h"

#include <QPointF>

class QPainter;

namespace diorama {

/// Paints the axes in the top right corner of the viewport, and the buttons for panning and zooming below them. They
/// let the user navigate with only the left button and no key. `hot` is the one under the cursor.
void paintAxisWidget(QPainter& painter, const View& view, std::optional<Navigation> hot);

/// What a drag from that pixel would do, if it lies on the axes or a button.
std::optional<Navigation> axisWidgetNavigationAt(const View& view, QPointF pixel);

/// What the status bar says about that kind of drag.
QString navigationHint(Navigation kind);

/// If the pixel lies on the knob at the end of an axis, the direction in the world that the knob stands for.
std::optional<Vec3> axisWidgetDirectionAt(const View& view, QPointF pixel);

} // namespace diorama
