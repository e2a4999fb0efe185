#pragma once

#include "ui/Workspace.h"
#include "ui/viewport/Gizmo.h"

namespace diorama {

class Viewport;

/// One gesture with a button held. Destroying it unfinished cancels it.
class Drag {
public:
    virtual ~Drag() = default;
    virtual void update(QPointF pixel, Qt::KeyboardModifiers modifiers) = 0;
    virtual void finish() {}
    /// What has been done so far, shown beside the cursor.
    virtual QString amount() const { return {}; }
};

/// Moves, rotates or scales the selection as one undo step. Ctrl snaps.
std::unique_ptr<Drag> startGizmoDrag(Workspace& workspace, const Gizmo& gizmo, Handle handle, QPointF pixel);

/// Orbits the view, or with Shift pans it.
std::unique_ptr<Drag> startNavigation(Viewport& viewport, QPointF pixel);

} // namespace diorama
