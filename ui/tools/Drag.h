#pragma once

#include "ui/viewport/Gizmo.h"
#include "ui/workspace/Workspace.h"

#include <QPointF>

class QKeyEvent;

namespace diorama {

class Viewport;

/// One gesture, usually with a button held. Destroying it unfinished cancels it.
class Drag {
public:
    virtual ~Drag() = default;

    virtual void update(QPointF pixel, Qt::KeyboardModifiers modifiers) = 0;
    virtual void finish() {}
    /// The button came up, in a gesture that outlasts it.
    virtual void lift() {}
    /// Whether the key is for the gesture, rather than a shortcut.
    virtual bool wantsKey(const QKeyEvent& /*event*/) const { return false; }
    virtual void takeKey(const QKeyEvent& /*event*/) {}
    virtual void takeWheel(double /*notches*/) {}
    /// False while it could still be a click.
    virtual bool hasActed() const { return true; }

    /// What has been done so far, shown beside the cursor.
    virtual QString amount() const { return {}; }
    /// For the status bar.
    virtual QString hint() const = 0;
    virtual void paint(QPainter& /*painter*/) const {}
};

using DragPtr = std::unique_ptr<Drag>;

/// Moves, rotates or scales the selection as one undo step.
DragPtr startGizmoDrag(Viewport& viewport, const Gizmo& gizmo, Handle handle, QPointF pixel);
/// Slides the selection by a point of its surface.
DragPtr startBodyDrag(Viewport& viewport, const Vec3& grabbed, QPointF pixel);
DragPtr startBoxSelection(Viewport& viewport, QPointF pixel);
DragPtr startMeasuring(Viewport& viewport, QPointF pixel);
/// Orbits the view, or with Shift pans it.
DragPtr startNavigation(Viewport& viewport, QPointF pixel);
/// Orbits, pans or zooms about the view's target, from the controls in its corner.
DragPtr startCornerDrag(Viewport& viewport, Navigation kind, QPointF pixel);
/// The mouse looks around, and keys move the eye.
DragPtr startFlight(Viewport& viewport);

} // namespace diorama
