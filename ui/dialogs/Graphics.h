#pragma once

#include "render/HeadlessContext.h"

#include <QOffscreenSurface>

#include <QOpenGLContext>
#include <QString>

namespace diorama {

/// Asks Qt for the contexts that the renderer needs. Call it before the application object is made.
void requestGraphics(GraphicsApi api);
GraphicsApi requestedGraphics();

/// Why the requested context cannot be had, in words for the user; nothing if it can.
QString graphicsProblem();

/// A context of the driver that draws the windows, for another thread, on which it is current while it lives.
class WorkerContext {
public:
    /// `surface` must have been created on the interface thread, and must outlive this. Throws Error.
    explicit WorkerContext(QOffscreenSurface& surface);

private:
    QOpenGLContext m_context;
};

} // namespace diorama
