#pragma once

#include "ui/tools/Grips.h"
#include "ui/viewport/Gizmo.h"

namespace diorama {

/// The gizmo of the current tool. It is empty if no movable selection is in sight, or the tool has no gizmo.
std::optional<Gizmo> gizmoIn(const Viewport& viewport);

/// The control under the cursor, which a press would drag. At most one member is set.
struct Hotspot {
    std::optional<Navigation> navigation; ///< One of the controls in the corner.
    std::optional<Grip> grip;
    std::optional<Handle> handle; ///< Of the gizmo.

    /// Where they overlap, the controls in the corner come first, then the grips, then the gizmo.
    static Hotspot at(const Viewport& viewport, QPointF pixel);

    bool isEmpty() const { return !navigation && !grip && !handle; }

    /// What dragging it does, for the status bar.
    QString hint() const;

    /// Starts to drag the grip or the handle from a pixel. It returns null if there is neither.
    DragPtr startEditing(Viewport& viewport, QPointF pixel) const;
};

} // namespace diorama
