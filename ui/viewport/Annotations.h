#pragma once

#include "core/scene/View.h"

#include <QPointF>

class QPainter;
class QRegion;

namespace diorama {

class Viewport;

// These paint the marks over the viewport's picture that only inform, and cannot be dragged.

/// Paints plain text on a dark plate, shortened and moved so that it stays in sight. Returns the plate's height.
/// With `taken`, the plate moves down until it is clear of that region, and is then added to it.
double paintLabel(QPainter& painter, QPointF topLeft, const QString& text, QRegion* taken = nullptr);
/// Marks a point of the world with a small cross and ring.
void paintPoint(QPainter& painter, const View& view, const Vec3& point);
/// Draws the line between two points of the world, with the painter's pen.
void paintSegment(QPainter& painter, const View& view, const Vec3& from, const Vec3& to);
/// Paints brackets at the corners of the bounds of a mesh node, or of a whole model or placement. It paints nothing
/// for any other id.
void paintHover(QPainter& painter, const Viewport& viewport, NodeId id);
/// Paints the picked pivot, the inspector's rays, the edges of a camera's picture or its frustum, and the
/// captions, statistics and notices.
void paintAnnotations(QPainter& painter, const Viewport& viewport);

} // namespace diorama
