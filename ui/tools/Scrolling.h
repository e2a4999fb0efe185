#pragma once

#include <QPointF>

class QWheelEvent;

namespace diorama {

class Viewport;

/// Navigates by a turn of the wheel or a two-finger swipe.
///
/// A wheel zooms, and a swipe orbits. With Shift both pan, and with Ctrl both zoom. Scrolling sideways always orbits.
void navigateByScrolling(Viewport& viewport, const QWheelEvent& event);

/// Multiplies the distance to what lies under a pixel by `factor`.
void zoomToward(Viewport& viewport, QPointF pixel, double factor);

} // namespace diorama
