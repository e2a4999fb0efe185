#pragma once

#include <QPointF>
#include <QString>

#include <memory>

class QKeyEvent;
class QPainter;

namespace diorama {

/// One gesture in a viewport, usually made with a button held. ViewportControls starts it and passes it the input.
/// Destroying it before finish() cancels it.
class Drag {
public:
    virtual ~Drag() = default;

    /// Called when the cursor moves, and when a key changes what its place means.
    virtual void update(QPointF pixel, Qt::KeyboardModifiers modifiers) = 0;
    /// Keeps what the gesture has done.
    virtual void finish() {}
    /// Called when the button is released in a gesture that goes on without it.
    virtual void lift() {}
    /// Whether the gesture takes this key, in which case it does not act as a shortcut.
    virtual bool wantsKey(const QKeyEvent& /*event*/) const { return false; }
    /// Called for each press and release of a key that it wants.
    virtual void takeKey(const QKeyEvent& /*event*/) {}
    virtual void takeWheel(double /*notches*/) {}
    /// False for as long as releasing the button should still count as a click.
    virtual bool hasActed() const { return true; }

    /// What has been done so far, such as "15°", to show beside the cursor.
    virtual QString amount() const { return {}; }
    /// What the keys do now, for the status bar.
    virtual QString hint() const = 0;
    /// Paints the gesture's own marks over the picture.
    virtual void paint(QPainter& /*painter*/) const {}
};

using DragPtr = std::unique_ptr<Drag>;

} // namespace diorama
