#include "ui/viewport/RenderWidget.h"

#include <QCoreApplication>
#include <QOpenGLContext>
#include <QTimer>

namespace diorama {

RenderWidget::RenderWidget(QWidget* parent, Qt::WindowFlags flags) : QOpenGLWidget(parent, flags) {}

RenderWidget::~RenderWidget() {
    releaseRenderers();
}

// Qt calls this again for each new context.
void RenderWidget::initializeGL() {
    m_renderer = std::make_unique<Renderer>();
    m_previewRenderer = m_renderer->sibling();
    m_contextWatch = connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &RenderWidget::releaseRenderers);
}

void RenderWidget::releaseRenderers() {
    disconnect(m_contextWatch);
    makeCurrent();
    m_previewRenderer.reset();
    m_renderer.reset();
    doneCurrent();
}

// Qt marks the context invalid when it finds that the driver has reset, but leaves the rest to us.
void RenderWidget::paintEvent(QPaintEvent* event) {
    QOpenGLWidget::paintEvent(event);
    if (context() && !context()->isValid())
        QTimer::singleShot(100, this, &RenderWidget::rebuildContext);
}

// This is how Qt tells the widget that it needs a new context, as when it moves to another window.
void RenderWidget::rebuildContext() {
    QEvent change(QEvent::WindowChangeInternal);
    QCoreApplication::sendEvent(this, &change);
    update();
}

} // namespace diorama
