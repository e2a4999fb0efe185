#pragma once

#include "render/ShaderMessage.h"
#include "ui/Workspace.h"
#include "ui/viewport/Gizmo.h"
#include "ui/viewport/OrbitCamera.h"

#include <QOpenGLWidget>

namespace diorama {

class Renderer;
class ViewportControls;

/// Draws the scene from the editor's eye. It draws only when something has changed.
class Viewport : public QOpenGLWidget {
    Q_OBJECT

public:
    explicit Viewport(Workspace& workspace);
    ~Viewport() override;

    /// The layer on top, which has the gizmos and takes the mouse.
    ViewportControls& controls() const { return *m_controls; }

    /// In device-independent pixels.
    View view() const;
    const OrbitCamera& camera() const { return m_camera; }
    /// Moves the editor's eye, which first takes the place of any camera being looked through.
    void navigate(const std::function<void(OrbitCamera&)>& move);
    /// Looks at the target from the side that `direction` points to.
    void viewFrom(const Vec3& direction);
    void frameNodes(std::span<const NodeId> ids);
    /// Frames the nodes unless they are already in plain sight.
    void reveal(std::span<const NodeId> ids);

    /// No id returns to the editor's own eye.
    void lookThrough(NodeId camera);
    NodeId lookingThrough() const { return m_through; }

    void setGridShown(bool isShown);

    /// Draws another scene with this widget's context. Gives nothing if that cannot be done.
    QImage drawPreview(const Scene& scene, int side);
    std::vector<ShaderMessage> checkShader(ShaderUse use, const ShaderCode& code);
    /// What the picture could not show as asked.
    const QStringList& notices() const { return m_notices; }

Q_SIGNALS:
    void viewChanged();

protected:
    void initializeGL() override;
    void paintGL() override;

private:
    void follow(const ChangeSet& changes);
    void releaseRenderers();
    void redraw();
    const Box& content() const;

    Workspace& m_workspace;
    OrbitCamera m_camera;
    NodeId m_through;
    bool m_isGridShown = true;
    mutable std::optional<Box> m_content;
    std::unique_ptr<Renderer> m_renderer, m_previewRenderer;
    QMetaObject::Connection m_contextWatch;
    QString m_lastFailure;
    QStringList m_notices;
    ViewportControls* m_controls;
};

} // namespace diorama
