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
    // Qt swaps frames after any painting in the window, even of a panel. Checking a little after each swap therefore
    // finds a lost context even while the scene is still.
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
        // A lost context is destroyed either by rebuildContext() or, in Qt 6.8, by Qt itself. Both lead here.
        if (!enterContext())
            announceReset();
        releaseRenderers();
    });
}

// The signal is put off because Qt may be in the middle of painting, and its receivers may change the layout.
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
    // The renderers delete their OpenGL objects by name. If their context is lost, another may be current, in which the
    // same names mean other objects. So an empty context is made current first.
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

// Each slice is started by a timer, so that input is handled between them.
void RenderWidget::refine() {
    if (!isVisible() || m_isResetUnannounced || !enterContext())
        return;
    try {
        const bool isComplete = m_live->refine(frame());
        if (isComplete)
            update();
        else
            m_refineTimer.start(0);
    } catch (const Error& error) {
        fail(error);
    }
    doneCurrent();
}

// Reporting may change the layout, which must not happen in the middle of painting.
void RenderWidget::fail(const Error& error) {
    m_isSettled = true;
    QTimer::singleShot(0, this, [this, message = error.message()] {
        // If the driver was reset during the frame, the error is only a symptom of that, and is not reported.
        if (checkContext() || message == m_lastFailure)
            return;
        m_lastFailure = message;
        drawingFailed(message);
    });
}

// Qt marks the context invalid when it finds that the driver has reset, but does not always replace it.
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

// Qt composes the whole window with another context, which was lost too. It replaces that one only along with the
// native window, so the native window is destroyed and made again.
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
    // QWidget::destroy() is protected, so it cannot be called directly on another widget, and Qt has no public function
    // that does the same. A subclass may take its address, though, and that pointer works on any QWidget.
    void (QWidget::* const destroyNativeWindow)(bool, bool) = &RenderWidget::destroy;
    (top->*destroyNativeWindow)(/*destroyWindow=*/true, /*destroySubWindows=*/false);
    tellAll(QEvent::WindowChangeInternal);
    if (top->windowState() == Qt::WindowNoState)
        top->setGeometry(place);
    top->show();
    top->activateWindow();
}

} // namespace diorama
