#pragma once

#include "core/query/Sight.h"
#include "render/frame/ShaderMessage.h"
#include "ui/viewport/Gizmo.h"
#include "ui/viewport/OrbitCamera.h"
#include "ui/viewport/RenderWidget.h"
#include "ui/viewport/Tools.h"
#include "ui/workspace/Workspace.h"

#include <future>

namespace diorama {

class ViewportControls;

/// Draws the scene from the editor's eye. It draws only when something has changed.
class Viewport : public RenderWidget {
    Q_OBJECT

public:
    Viewport(Workspace& workspace, Tools& tools);
    ~Viewport() override;

    Workspace& workspace() const { return m_workspace; }
    Tools& tools() const { return m_tools; }
    /// The layer on top, which has the gizmos and takes the mouse.
    ViewportControls& controls() const { return *m_controls; }

    /// In device-independent pixels.
    View view() const;
    const OrbitCamera& camera() const { return isPiloting() ? m_pilot : m_camera; }

    struct Spot {
        Vec3 point, normal;
    };
    /// What it shows now. All picking and snapping goes through this.
    Sight sight() const;
    /// The middle of the device pixel that the cursor stands on, which is the point that was drawn.
    Vec2 middleOf(QPointF pixel) const;
    /// Locked meshes count too.
    std::optional<Pick> meshAt(QPointF pixel, const NodeFilter& filter = {}) const;
    /// meshAt(), for hovering and navigating, which must never wait. A large mesh that is not yet ready for picking is
    /// passed over, and is made ready in the background.
    std::optional<Pick> meshAtOnce(QPointF pixel, const NodeFilter& filter = {}) const;
    /// On a mesh, or failing that on the ground.
    std::optional<Spot> surfaceAt(QPointF pixel, const NodeFilter& filter = {}) const;
    /// A vertex near the pixel, else the surface under it, else a point as deep as the view's target.
    Vec3 pointAt(QPointF pixel) const;

    /// Moves the piloted camera, or else the editor's eye, which first takes the place of any camera being looked
    /// through.
    void navigate(const std::function<void(OrbitCamera&)>& move);
    /// Between these, all that navigate() does to a piloted camera is one undo step.
    void beginGesture() { m_isInGesture = true; }
    void endGesture(bool accepted);
    /// Looks at the target from the side that `direction` points to.
    void viewFrom(const Vec3& direction);
    /// Becomes a wire view from one side, of what another viewport shows.
    void becomeSideView(const Vec3& direction, const Viewport& other);
    void frameNodes(std::span<const NodeId> ids);
    /// Frames the nodes unless they are already in plain sight.
    void reveal(std::span<const NodeId> ids);

    /// No id returns to the editor's own eye.
    void lookThrough(NodeId camera, bool pilots = false);
    bool isPiloting() const { return m_through && m_pilots; }
    NodeId lookingThrough() const { return m_through; }

    ViewMode mode() const { return m_mode; }
    void setMode(ViewMode mode);
    bool hasDepthBuffer() const { return m_hasDepthBuffer; }
    void setDepthBuffer(bool isOn);
    /// The view of the camera whose culling is shown, if any is, and the meshes that it leaves out.
    std::optional<View> cullingView() const;
    const std::vector<NodeId>& culled() const { return m_culled; }
    /// Of the last frame.
    Renderer::Work work() const { return m_work; }
    double frameMs() const { return m_frameMs; }

    /// Draws another scene with this widget's context. Gives nothing if that cannot be done.
    QImage drawPreview(const Scene& scene, int side);
    std::vector<ShaderMessage> checkShader(ShaderUse use, const ShaderCode& code);
    /// What the picture could not show as asked.
    const QStringList& notices() const { return m_notices; }

Q_SIGNALS:
    void viewChanged();

protected:
    Frame frame() override;
    void frameDrawn(double milliseconds) override;
    void drawingFailed(const QString& message) override { m_workspace.reportError(message); }

private:
    void follow(const ChangeSet& changes);
    void redraw();
    void steer(double zoom);
    Overlays overlaysFor(const View& view);
    const Box& content() const;

    Workspace& m_workspace;
    Tools& m_tools;
    OrbitCamera m_camera, m_pilot;
    NodeId m_through;
    bool m_pilots = false, m_isInGesture = false, m_isSideView = false;
    std::unique_ptr<Transaction> m_steering;
    ViewMode m_mode = ViewMode::Rendered;
    bool m_hasDepthBuffer = true;
    std::vector<NodeId> m_culled;
    bool m_cullingIsStale = true;
    Renderer::Work m_work;
    double m_frameMs = 0;
    mutable std::optional<Box> m_content;
    mutable std::future<void> m_treeBuilding;

    QStringList m_notices;
    ViewportControls* m_controls;
};

QString viewModeName(ViewMode mode);

/// The selected camera, or else the active one.
NodeId cameraInHand(const Workspace& workspace);

} // namespace diorama
