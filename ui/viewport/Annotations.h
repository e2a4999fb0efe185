#pragma once

#include "core/scene/View.h"

#include <QPointF>

class QPainter;

namespace diorama {

class Viewport;

/// What is painted over the picture to inform, and cannot be dragged.

/// Plain text on a dark plate, shortened and moved to stay in sight. Returns the plate's height.
double paintLabel(QPainter& painter, QPointF topLeft, const QString& text);
/// A small cross in a ring.
void paintPoint(QPainter& painter, const View& view, const Vec3& point);
void paintSegment(QPainter& painter, const View& view, const Vec3& from, const Vec3& to);
/// Brackets at the corners of a mesh's bounds.
void paintHover(QPainter& painter, const Viewport& viewport, NodeId id);
/// The ruler, the picked pivot, a camera's picture or frustum, and the captions in the corners.
void paintAnnotations(QPainter& painter, const Viewport& viewport);

} // namespace diorama
