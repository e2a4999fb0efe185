#include "ui/viewport/RenderWidget.h"

#include <QCoreApplication>
#include <QOpenGLContext>
#include <QTimer>

namespace diorama {

RenderWidget::RenderWidget(QWidget* parent, Qt::WindowFlags flags) : QOpenGLWidget(parent, flags) {
    m_refineTimer.setSingleShot(true);
    connect(&m_refineTimer, &QTimer::timeout, this, &RenderWidget::refine);
}

RenderWidget::~RenderWidget() {
    releaseRenderers();
}

// Qt calls this again for each new context.
void RenderWidget::initializeGL() {
    m_live = std::make_unique<LiveRenderer>();
    m_previewRenderer = m_live->renderer().sibling();
    m_contextWatch = connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &RenderWidget::releaseRenderers);
}

void RenderWidget::releaseRenderers() {
    disconnect(m_contextWatch);
    makeCurrent();
    m_previewRenderer.reset();
    m_live.reset();
    doneCurrent();
}

void RenderWidget::sceneChanged(const ChangeSet& changes) {
    if (m_live)
        m_live->sceneChanged(changes);
    m_refineTimer.stop();
    update();
}

void RenderWidget::paintGL() {
    constexpr int restMilliseconds = 120;
    m_refineTimer.stop();
    try {
        QElapsedTimer clock;
        clock.start();
        m_isSettled = m_live->draw(frame(), defaultFramebufferObject());
        frameDrawn(double(clock.nsecsElapsed()) / 1e6);
        if (!m_isSettled)
            m_refineTimer.start(restMilliseconds);
    } catch (const Error& error) {
        fail(error);
    }
}

// Input is handled between the slices.
void RenderWidget::refine() {
    if (!m_live || !isVisible())
        return;
    makeCurrent();
    try {
        m_live->refine(frame()) ? update() : m_refineTimer.start(0);
    } catch (const Error& error) {
        fail(error);
    }
    doneCurrent();
}

// Reporting may change the layout, which must not happen in the middle of painting.
void RenderWidget::fail(const Error& error) {
    m_isSettled = true;
    if (std::exchange(m_lastFailure, error.message()) != error.message())
        QTimer::singleShot(0, this, [this] { drawingFailed(m_lastFailure); });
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
