#include "ui/dialogs/Graphics.h"

#include "core/Error.h"
#include "core/Text.h"

namespace diorama {

void requestGraphics(GraphicsApi api) {
    QSurfaceFormat format;
    if (api == GraphicsApi::OpenGlEs) {
        format.setRenderableType(QSurfaceFormat::OpenGLES);
        format.setVersion(3, 0);
    } else {
        format.setRenderableType(QSurfaceFormat::OpenGL);
        format.setProfile(QSurfaceFormat::CoreProfile);
        format.setVersion(3, 3);
    }
    format.setOption(QSurfaceFormat::ResetNotification);
    QSurfaceFormat::setDefaultFormat(format);
}

GraphicsApi requestedGraphics() {
    return QSurfaceFormat::defaultFormat().renderableType() == QSurfaceFormat::OpenGLES ? GraphicsApi::OpenGlEs
                                                                                        : GraphicsApi::OpenGl;
}

WorkerContext::WorkerContext(QOffscreenSurface& surface) {
    if (!m_context.create() || !m_context.makeCurrent(&surface))
        throw Error(Text::tr("The graphics driver gives no second context to draw the picture with."));
}

QString graphicsProblem() {
    const QSurfaceFormat wanted = QSurfaceFormat::defaultFormat();
    QOpenGLContext context;
    if (context.create() && context.format().version() >= wanted.version())
        return {};
    const bool isEs = requestedGraphics() == GraphicsApi::OpenGlEs;
    return Text::tr(
               "Diorama needs %1, which this display's graphics driver does not offer. Update the driver, or start "
               "Diorama with LIBGL_ALWAYS_SOFTWARE=1 to draw in software.")
        .arg(isEs ? "OpenGL ES 3.0" : "OpenGL 3.3");
}

} // namespace diorama
