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

/// Draws the scene from the editor's eye or through one of the scene's cameras, and says what lies under a pixel. It
/// draws only when something has changed.
///
/// It handles no input itself. That is left to its overlay, a transparent widget that covers it.
class Viewport : public RenderWidget {
    Q_OBJECT

public:
    /// Makes the overlay. It is called from the viewport's constructor, when only workspace() and tools() may be used.
    using OverlayFactory = std::function<QWidget*(Viewport&)>;

    Viewport(Workspace& workspace, Tools& tools, const OverlayFactory& createOverlay);
    ~Viewport() override;

    Workspace& workspace() const { return m_workspace; }
    Tools& tools() const { return m_tools; }
    /// The viewport owns it, passes it the focus, and repaints it along with the scene.
    QWidget& overlay() const { return *m_overlay; }

    /// What the viewport looks at. The view's size is in device-independent pixels, as are all pixels here.
    View view() const;
    const OrbitCamera& camera() const { return isPiloting() ? m_pilot : m_camera; }

    /// A point of a surface and the normal there, in the world.
    struct Spot {
        Vec3 point;
        Vec3 normal;
    };
    /// Answers questions about what the viewport shows now. All picking and snapping goes through this.
    Sight sight() const;
    /// The middle of the device pixel that the cursor stands on, which is the point that was drawn.
    Vec2 middleOf(QPointF pixel) const;
    /// The nearest mesh under a pixel, even if it is locked.
    std::optional<Pick> meshAt(QPointF pixel, const NodeFilter& filter = {}) const;
    /// meshAt(), for hovering and navigating, which must never wait. A large mesh that is not yet ready for picking is
    /// passed over, and is made ready in the background.
    std::optional<Pick> meshAtOnce(QPointF pixel, const NodeFilter& filter = {}) const;
    /// The spot under a pixel on a mesh, or failing that on the ground near the grid.
    std::optional<Spot> surfaceAt(QPointF pixel, const NodeFilter& filter = {}) const;
    /// A point near the pixel on the outline of a cut, else a vertex near it, else the surface under it, else a point
    /// as deep as the view's target.
    Vec3 pointAt(QPointF pixel) const;

    /// Moves the view. While piloting, that edits the scene's camera. Otherwise it moves the editor's eye, which first
    /// takes the place of any camera that is being looked through.
    void navigate(const std::function<void(OrbitCamera&)>& move);
    /// Between this and endGesture(), all that navigate() does to a piloted camera is one undo step.
    void beginGesture() { m_isInGesture = true; }
    void endGesture(bool accepted);
    /// Looks at the target from the side that `direction` points to, which must lie along an axis.
    void viewFrom(const Vec3& direction);
    /// Becomes an orthographic view, from one side, of what another viewport shows.
    void becomeSideView(const Vec3& direction, const Viewport& other);
    /// Moves the view so that the nodes fill it.
    void frameNodes(std::span<const NodeId> ids);
    /// Turns to the nodes unless they are already in plain sight, and never so as to end inside or behind another mesh.
    void reveal(std::span<const NodeId> ids);

    /// Looks through one of the scene's cameras, or with no id returns to the editor's own eye. With `pilots`,
    /// navigating moves that camera.
    void lookThrough(NodeId camera, bool pilots = false);
    bool isPiloting() const { return m_through && m_pilots; }
    NodeId lookingThrough() const { return m_through; }

    ViewMode mode() const { return m_mode; }
    void setMode(ViewMode mode);
    bool hasDepthBuffer() const { return m_hasDepthBuffer; }
    void setDepthBuffer(bool isOn);
    /// The view of the camera whose frustum and culling are shown, if any is.
    std::optional<View> cullingView() const;
    /// The meshes that lay outside cullingView() in the last frame.
    const std::vector<NodeId>& culled() const { return m_culled; }
    /// The triangles and draw calls of the last frame.
    Renderer::Work work() const { return m_work; }
    /// How long the last frame took to draw, in milliseconds.
    double frameMs() const { return m_frameMs; }

    /// Draws a square picture of another scene with this widget's context. Returns a null image if that cannot be done.
    QImage drawPreview(const Scene& scene, int side);
    /// Draws the view's window of another scene on a transparent background, without the user's shaders. Returns a null
    /// image if that cannot be done.
    QImage drawCutOut(const Scene& scene, const View& view);
    /// Compiles a shader with this widget's context, and returns the compiler's complaints.
    std::vector<ShaderMessage> checkShader(ShaderUse use, const ShaderCode& code);
    /// Messages about whatever the last frame could not show as the scene asks.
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
    /// Puts the piloted camera where m_pilot is. `zoom` multiplies the height of an orthographic one.
    void steer(double zoom);
    void refreshCulling();
    Overlays overlaysFor(const View& view) const;
    /// The bounds of all the meshes, in the world.
    const Box& content() const;
    /// The point to orbit about after taking a camera's place.
    Vec3 focus() const;
    void buildTreeInBackground(const GeometryPtr& geometry) const;

    Workspace& m_workspace;
    Tools& m_tools;
    OrbitCamera m_camera; ///< The editor's own eye.
    OrbitCamera m_pilot;  ///< Stands in for the piloted camera, so that it is navigated in the same way.
    NodeId m_through;
    bool m_pilots = false;
    bool m_isInGesture = false;
    bool m_isSideView = false;
    std::unique_ptr<Transaction> m_steering; ///< The unfinished edit of the piloted camera.
    ViewMode m_mode = ViewMode::Rendered;
    bool m_hasDepthBuffer = true;
    std::vector<NodeId> m_culled;
    bool m_cullingIsStale = true;
    Renderer::Work m_work;
    double m_frameMs = 0;
    mutable std::optional<Box> m_content;
    mutable std::future<void> m_treeBuilding;

    QStringList m_notices;
    QWidget* m_overlay;
};

/// The camera that commands act on: the active node if that is a camera, or else the scene's active camera.
NodeId cameraInHand(const Workspace& workspace);

} // namespace diorama
