#pragma once

#include "core/scene/View.h"
#include "ui/viewport/Tools.h"

#include <QPointF>

class QPainter;

namespace diorama {

/// The axes in the top right corner of the viewport, and the buttons for panning and zooming below them. Dragging
/// these needs only the left button and no key. `hot` is the one under the cursor.
void paintAxisWidget(QPainter& painter, const View& view, std::optional<Navigation> hot);

/// What a drag from that pixel would do, if it lies on the axes or a button.
std::optional<Navigation> axisWidgetNavigationAt(const View& view, QPointF pixel);

/// For the status bar.
QString navigationHint(Navigation kind);

/// The direction in the world whose knob is under the pixel.
std::optional<Vec3> axisWidgetDirectionAt(const View& view, QPointF pixel);

} // namespace diorama
