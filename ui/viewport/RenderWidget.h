#pragma once

#include "core/Error.h"
#include "render/live/LiveRenderer.h"

#include <QOpenGLWidget>
#include <QTimer>

namespace diorama {

/// The base of the viewport and the player: a widget that draws drafts while things move, and the exact picture once
/// they rest. If the graphics driver resets, it makes a new context and new renderers.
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
    /// Called after each frame, while the context is still current.
    virtual void frameDrawn(double /*milliseconds*/) {}
    /// Called outside painting, once for each new message.
    virtual void drawingFailed(const QString& message) = 0;
    /// Tells the renderer what has changed, and asks for a new frame.
    void sceneChanged(const ChangeSet& changes);

    /// Makes the context current. Returns false if there is none, or it has been lost.
    bool enterContext();

    void initializeGL() override;
    void paintGL() override;

    // Both are null while there is no context.
    std::unique_ptr<LiveRenderer> m_live;
    std::unique_ptr<Renderer> m_previewRenderer; ///< Draws other scenes, and shares the caches of m_live.

private:
    void releaseRenderers();
    /// Emits driverWasReset() from the event loop, and draws nothing until then.
    void announceReset();
    /// Rebuilds the context if it was lost, and says whether it was.
    bool checkContext();
    void rebuildContext();
    /// Draws the next slice of the exact picture.
    void refine();
    void fail(const Error& error);

    QMetaObject::Connection m_contextWatch;
    QTimer m_refineTimer;
    QTimer m_checkTimer;
    bool m_isSettled = false;
    bool m_isResetUnannounced = false;
    QString m_lastFailure;
    QString m_driverName;
};

} // namespace diorama
