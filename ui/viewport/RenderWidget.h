#pragma once

#include "render/Renderer.h"

#include <QOpenGLWidget>

namespace diorama {

/// A widget with a renderer. If the driver resets and its context is lost, it makes both anew.
class RenderWidget : public QOpenGLWidget {
    Q_OBJECT

public:
    explicit RenderWidget(QWidget* parent = nullptr, Qt::WindowFlags flags = {});
    ~RenderWidget() override;

    /// Throws the context away, with all that is in it, and starts again.
    void rebuildContext();

protected:
    void initializeGL() override;
    void paintEvent(QPaintEvent* event) override;

    /// Null while there is no context. The second shares the first one's caches, for other scenes.
    std::unique_ptr<Renderer> m_renderer, m_previewRenderer;

private:
    void releaseRenderers();

    QMetaObject::Connection m_contextWatch;
};

} // namespace diorama
