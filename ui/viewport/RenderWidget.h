#pragma once

#include "core/Error.h"
#include "render/live/LiveRenderer.h"

#include <QOpenGLWidget>
#include <QTimer>

namespace diorama {

/// A widget that draws drafts while things move, and the exact picture once they rest.
/// If the driver resets and its context is lost, it makes both anew.
class RenderWidget : public QOpenGLWidget {
    Q_OBJECT

public:
    explicit RenderWidget(QWidget* parent = nullptr, Qt::WindowFlags flags = {});
    ~RenderWidget() override;

    /// Whether what it shows is the exact picture, rather than a draft.
    bool isSettled() const { return m_isSettled; }

    /// The name and version of the driver that draws it; empty until it has been shown.
    const QString& driverName() const { return m_driverName; }

Q_SIGNALS:
    /// Emitted before anything is drawn with the new context.
    void driverWasReset();

protected:
    /// What to draw, in device pixels.
    virtual Frame frame() = 0;
    /// Called with the context current.
    virtual void frameDrawn(double /*milliseconds*/) {}
    /// Called outside painting, once for each new message.
    virtual void drawingFailed(const QString& message) = 0;
    void sceneChanged(const ChangeSet& changes);

    /// makeCurrent(). It is false if there is no context, or that is lost.
    bool enterContext();

    void initializeGL() override;
    void paintGL() override;

    /// Null while there is no context. The second shares the first one's caches, for other scenes.
    std::unique_ptr<LiveRenderer> m_live;
    std::unique_ptr<Renderer> m_previewRenderer;

private:
    void releaseRenderers();
    /// Emits driverWasReset() from the event loop, and draws nothing until then.
    void announceReset();
    /// Rebuilds the context if it was lost, and says whether it was.
    bool checkContext();
    void rebuildContext();
    void refine();
    void fail(const Error& error);

    QMetaObject::Connection m_contextWatch;
    QTimer m_refineTimer, m_checkTimer;
    bool m_isSettled = false;
    bool m_isResetUnannounced = false;
    QString m_lastFailure, m_driverName;
};

} // namespace diorama
