#pragma once

#include "core/scene/View.h"

#include <QPointF>

class QPainter;

/// The axes in the top right corner of the viewport.
namespace diorama {

void paintAxisWidget(QPainter& painter, const View& view);

/// The direction in the world whose knob is under the pixel.
std::optional<Vec3> axisWidgetDirectionAt(const View& view, QPointF pixel);

} // namespace diorama
