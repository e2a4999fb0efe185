#include "ui/viewport/RenderWidget.h"

#include <QCoreApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QTimer>

namespace diorama {

RenderWidget::RenderWidget(QWidget* parent, Qt::WindowFlags flags) : QOpenGLWidget(parent, flags) {
    m_refineTimer.setSingleShot(true);
    connect(&m_refineTimer, &QTimer::timeout, this, &RenderWidget::refine);
    m_checkTimer.setSingleShot(true);
    connect(&m_checkTimer, &QTimer::timeout, this, &RenderWidget::checkContext);
    // This follows any painting in the window, of panels too.
    connect(this, &QOpenGLWidget::frameSwapped, this, [this] {
        if (!m_checkTimer.isActive())
            m_checkTimer.start(250);
    });
}

RenderWidget::~RenderWidget() {
    releaseRenderers();
}

// Qt calls this again for each new context.
void RenderWidget::initializeGL() {
    m_driverName = Renderer::driverName();
    m_live = std::make_unique<LiveRenderer>();
    m_previewRenderer = m_live->renderer().sibling();
    m_contextWatch = connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, [this] {
        // Qt 6.8 may replace a lost context by itself, so this is the one place that every reset passes.
        if (!enterContext())
            announceReset();
        releaseRenderers();
    });
}

// Qt is in the middle of painting, where those who hear of the reset must not change the layout.
void RenderWidget::announceReset() {
    m_isResetUnannounced = true;
    m_isSettled = false;
    QTimer::singleShot(0, this, [this] {
        m_isResetUnannounced = false;
        Q_EMIT driverWasReset();
        update();
    });
}

bool RenderWidget::enterContext() {
    makeCurrent();
    return m_live && context()->isValid();
}

void RenderWidget::releaseRenderers() {
    disconnect(m_contextWatch);
    // The names of a lost context's objects must not be deleted in whichever other is current.
    QOffscreenSurface surface;
    QOpenGLContext empty;
    if (m_live && !enterContext()) {
        surface.create();
        empty.create();
        empty.makeCurrent(&surface);
    }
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
    if (!context()->isValid() || m_isResetUnannounced)
        return;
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
    if (!isVisible() || m_isResetUnannounced || !enterContext())
        return;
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
    QTimer::singleShot(0, this, [this, message = error.message()] {
        // After a reset in mid-frame, whichever call came next has failed, and that is no news.
        if (checkContext() || message == m_lastFailure)
            return;
        m_lastFailure = message;
        drawingFailed(message);
    });
}

// Qt marks the context invalid when it finds that the driver has reset, but leaves the rest to us.
bool RenderWidget::checkContext() {
    if (enterContext()) {
        doneCurrent();
        return false;
    }
    if (!m_live)
        return false;
    rebuildContext();
    return true;
}

// The window is composed with a context of its own, which was lost too. Only a new native window gets a new one.
void RenderWidget::rebuildContext() {
    QWidget* top = window();
    QList<QOpenGLWidget*> widgets = top->findChildren<QOpenGLWidget*>();
    widgets.removeIf([top](const QWidget* widget) { return widget->window() != top; });
    if (top == this)
        widgets.append(this);
    // These are how Qt tells a widget to change its context, as when it moves to another window.
    const auto tellAll = [&](QEvent::Type type) {
        for (QOpenGLWidget* widget : widgets) {
            QEvent event(type);
            QCoreApplication::sendEvent(widget, &event);
        }
    };
    const QRect place = top->geometry();
    tellAll(QEvent::WindowAboutToChangeInternal);
    top->hide();
    (top->*&RenderWidget::destroy)(true, false);
    tellAll(QEvent::WindowChangeInternal);
    if (top->windowState() == Qt::WindowNoState)
        top->setGeometry(place);
    top->show();
    top->activateWindow();
}

} // namespace diorama
