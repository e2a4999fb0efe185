#pragma once

#include "ui/tools/Drag.h"

#include <optional>

namespace diorama {

class Viewport;

/// A tool that takes over the left button until Esc or another tool ends it, as placing and scattering do. Start it
/// with Tools::take(). The view can still be navigated meanwhile. It is destroyed when it ends.
class ModalTool {
public:
    virtual ~ModalTool() = default;

    /// Called when the cursor moves with no button held, and with no pixel when it leaves or the view is navigated.
    virtual void hover(Viewport& viewport, std::optional<QPointF> pixel, Qt::KeyboardModifiers modifiers) = 0;

    /// Called when the left button is pressed. The drag gets its first update() at once, and finish() on the release,
    /// so a click is a drag that does not move. It may return null.
    virtual DragPtr press(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) = 0;

    /// Whether the tool takes this key between drags, in which case it does not act as a shortcut.
    virtual bool wantsKey(const QKeyEvent& /*event*/) const { return false; }
    /// Called for each press of a key that it wants. hover() follows.
    virtual void takeKey(const QKeyEvent& /*event*/) {}

    /// What the mouse and keys do now, for the status bar.
    virtual QString hint() const = 0;

    /// Paints the tool's own marks over the picture of any viewport.
    virtual void paint(QPainter& /*painter*/, const Viewport& /*viewport*/) const {}
};

} // namespace diorama
