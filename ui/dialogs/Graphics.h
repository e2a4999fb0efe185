#pragma once

#include "render/HeadlessContext.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QString>

namespace diorama {

/// Asks Qt for the contexts that the renderer needs. Call it before the application object is made.
void requestGraphics(GraphicsApi api);
GraphicsApi requestedGraphics();

/// Why the requested context cannot be had, in words for the user, or an empty string if it can.
QString graphicsProblem();

/// An OpenGL context for a worker thread, from the same driver that draws the windows. It is current, for as long as it
/// lives, on the thread that made it.
class WorkerContext {
public:
    /// `surface` must have been created on the interface thread, and must outlive this. Throws Error.
    explicit WorkerContext(QOffscreenSurface& surface);

private:
    QOpenGLContext m_context;
};

} // namespace diorama
