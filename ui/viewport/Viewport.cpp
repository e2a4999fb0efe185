#include "ui/viewport/Viewport.h"

#include "core/Error.h"
#include "core/edit/TransformEdits.h"
#include "core/property/KnownProperties.h"
#include "core/query/Sight.h"
#include "render/Renderer.h"
#include "ui/viewport/Revealing.h"
#include "ui/viewport/Screen.h"
#include "ui/workspace/StepTitles.h"

#include <QTimer>
#include <QVBoxLayout>

namespace diorama {

namespace {

/// The samples for each pixel, which smooth the edges of the viewport's picture and of previews.
constexpr int viewportSamples = 4;

/// The axis that the grid lies across. Seen straight from the side, the ground is only a line, so the grid then stands
/// up to face the view.
int gridNormalAxis(const View& view) {
    if (view.isPerspective())
        return yAxisIndex;
    const Vec3 facing = glm::abs(view.forward());
    if (facing.x == 1)
        return xAxisIndex;
    if (facing.z == 1)
        return zAxisIndex;
    return yAxisIndex;
}

} // namespace

NodeId cameraInHand(const Workspace& workspace) {
    const NodeId active = workspace.document.selection().active();
    return active && workspace.scene().nodes[active].camera() ? active : workspace.scene().world.activeCamera;
}

Viewport::Viewport(Workspace& workspace, Tools& tools, const OverlayFactory& createOverlay)
    : m_workspace(workspace), m_tools(tools), m_overlay(createOverlay(*this)) {
    setMinimumSize(160, 100);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_overlay);
    setFocusProxy(m_overlay);
    connect(&workspace.document, &Document::changed, this, &Viewport::follow);
    connect(&workspace.document, &Document::selectionChanged, this, &Viewport::redraw);
    connect(&workspace.document, &Document::openedPlacementChanged, this, &Viewport::redraw);
    connect(&tools, &Tools::changed, this, &Viewport::redraw);
    connect(&workspace, &Workspace::userShadersSwitched, this, &Viewport::redraw);
    connect(this, &RenderWidget::driverWasReset, &workspace, &Workspace::noteDriverReset);
    connect(this, &QOpenGLWidget::resized, this, &Viewport::viewChanged, Qt::QueuedConnection);
}

Viewport::~Viewport() {
    // The overlay may hold an unfinished drag, which uses this viewport's members as it is cancelled. Left to QWidget,
    // it would be deleted after them.
    delete m_overlay;
}

void Viewport::follow(const ChangeSet& changes) {
    sceneChanged(changes);
    if (changes.tree || changes.references || !changes.posed.empty() || !changes.meshes.empty())
        m_content.reset();
    if (!m_workspace.scene().nodes.contains(m_through) || changes.everything)
        lookThrough({});
    if (changes.everything) {
        // For a new scene the eye starts afresh, except that a side view keeps its direction.
        const bool keepsDirection = m_isSideView && m_camera.isOrthographic();
        if (!keepsDirection)
            m_camera = {};
        m_camera.frame(content(), {4, 3});
        Q_EMIT viewChanged();
    }
    redraw();
}

void Viewport::redraw() {
    m_cullingIsStale = true;
    update();
    m_overlay->update();
}

const Box& Viewport::content() const {
    if (!m_content)
        m_content = meshBounds(m_workspace.scene(), m_workspace.document.poses(), m_workspace.scene().children({}));
    return *m_content;
}

Vec3 Viewport::focus() const {
    return content().isEmpty() ? m_camera.target() : content().center();
}

View Viewport::view() const {
    const Node* through = m_workspace.scene().nodes.find(m_through);
    if (!through || !through->camera())
        return m_camera.view(size(), content());
    // The view widens until the whole of the camera's picture fits.
    View seen = viewThrough(m_workspace.scene(), m_workspace.document.poses(), m_through, size());
    const Output& output = m_workspace.scene().world.output;
    if (const double excess = double(output.width) / output.height / seen.aspect(); excess > 1) {
        seen.camera.fov = 2 * glm::degrees(std::atan(std::tan(glm::radians(seen.camera.fov) / 2) * excess));
        seen.camera.height *= excess;
        seen.camera.shift /= excess;
    }
    return seen;
}

Sight Viewport::sight() const {
    const Frame shown{
        .scene = m_workspace.scene(), .poses = m_workspace.document.poses(), .view = view(), .mode = m_mode};
    return {shown.scene, shown.poses, shown.view, !shown.isPlain()};
}

Vec2 Viewport::middleOf(QPointF pixel) const {
    return toVec(pixel) + 0.5 / devicePixelRatio();
}

std::optional<Pick> Viewport::meshAt(QPointF pixel, const NodeFilter& filter) const {
    return sight().surfaceAt(middleOf(pixel), filter);
}

std::optional<Pick> Viewport::meshAtOnce(QPointF pixel, const NodeFilter& filter) const {
    // Picking needs a tree of the mesh's triangles. For a mesh this small, building it takes a few milliseconds.
    constexpr size_t fewIndices = 60'000;
    const Scene& scene = m_workspace.scene();
    return meshAt(pixel, [&](NodeId id) {
        if (filter && !filter(id))
            return false;
        const GeometryPtr& geometry = scene.meshes[scene.nodes[id].instance()->mesh].geometry;
        if (geometry->hasTriangleTree() || geometry->data().indices.size() <= fewIndices)
            return true;
        buildTreeInBackground(geometry);
        return false;
    });
}

// One tree is built at a time. A mesh that is turned away now is asked for again at the next hover.
void Viewport::buildTreeInBackground(const GeometryPtr& geometry) const {
    const bool isBusy =
        m_treeBuilding.valid() && m_treeBuilding.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
    if (!isBusy)
        m_treeBuilding = std::async(std::launch::async, [geometry] { geometry->triangleTree(); });
}

std::optional<Viewport::Spot> Viewport::surfaceAt(QPointF pixel, const NodeFilter& filter) const {
    const Vec3 up(0, 1, 0);
    if (const auto hit = meshAt(pixel, filter))
        return Spot{hit->point, unitOr(withoutNoise(hit->normal), up)};
    const Vec3 ontoGround(1, 0, 1);
    const auto ground = pointOnPlane(view(), toVec(pixel), camera().target() * ontoGround, up);
    if (ground && glm::distance(*ground, camera().target()) < camera().gridReach() * 2)
        return Spot{*ground * ontoGround, up};
    return std::nullopt;
}

Vec3 Viewport::pointAt(QPointF pixel) const {
    constexpr double reachInPixels = 10;
    const Sight shown = sight();
    if (const auto onOutline = shown.outlineNear(toVec(pixel), reachInPixels))
        return *onOutline;
    if (const auto vertex = shown.vertexNear(toVec(pixel), reachInPixels))
        return *vertex;
    const auto spot = surfaceAt(pixel);
    return spot ? spot->point : view().rayThrough(toVec(pixel)).at(camera().distance());
}

void Viewport::navigate(const std::function<void(OrbitCamera&)>& move) {
    // Steering would cancel any other open edit. That is done first, because the edit may be a dialog's preview that
    // made this very camera, in which case piloting ends here.
    if (isPiloting() && !(m_steering && m_steering->isOpen()))
        m_workspace.document.cancelEditing();
    if (isPiloting() && !m_workspace.document.poses().isLocked(m_through)) {
        m_pilot.adopt(view(), m_pilot.target());
        const double before = m_pilot.distance();
        move(m_pilot);
        steer(m_pilot.distance() / before);
        return;
    }
    if (m_through)
        m_camera.adopt(view(), focus());
    m_through = {};
    move(m_camera);
    redraw();
    Q_EMIT viewChanged();
}

void Viewport::steer(double zoom) {
    const Camera before = *m_workspace.scene().nodes[m_through].camera();
    if (!m_steering || !m_steering->isOpen())
        m_steering = std::make_unique<Transaction>(m_workspace.document,
                                                   stepTitle(tr("Pilot"), m_workspace.scene(), std::vector{m_through}));
    m_workspace.preview(*m_steering, [&](Transaction& edit) {
        placeNode(edit, m_through, m_pilot.eye(), m_pilot.orientation());
        if (before.projection == Projection::Orthographic)
            edit.set(properties::cameraHeight(), m_through.value, before.height * zoom);
    });
    if (!m_isInGesture)
        endGesture(true);
}

void Viewport::endGesture(bool accepted) {
    m_isInGesture = false;
    const std::unique_ptr<Transaction> steering = std::move(m_steering);
    if (steering && accepted)
        m_workspace.commit(*steering);
}

void Viewport::becomeSideView(const Vec3& direction, const Viewport& other) {
    m_camera = other.camera();
    m_camera.setOrthographic(true);
    m_isSideView = true;
    m_mode = ViewMode::Solid;
    viewFrom(direction);
}

void Viewport::viewFrom(const Vec3& direction) {
    const double yaw = direction.y == 0 ? glm::degrees(std::atan2(direction.x, direction.z)) : 0;
    const double pitch = -90 * direction.y;
    navigate([&](OrbitCamera& camera) { camera.setAngles(yaw, pitch); });
}

void Viewport::frameNodes(std::span<const NodeId> ids) {
    const Scene& scene = m_workspace.scene();
    const Box box = framingBounds(scene, m_workspace.document.poses(), scene.topmost(ids));
    navigate([&](OrbitCamera& camera) { camera.frame(box, size()); });
}

void Viewport::reveal(std::span<const NodeId> ids) {
    const Scene& scene = m_workspace.scene();
    const Poses& poses = m_workspace.document.poses();
    const Box box = framingBounds(scene, poses, ids);
    if (box.isEmpty())
        return;
    const bool isWholeScene = box.min == content().min && box.max == content().max;
    if (isWholeScene) {
        frameNodes(ids);
        return;
    }
    if (isInPlainSight(scene, poses, ids, view()))
        return;
    OrbitCamera start = camera();
    if (m_through)
        start.adopt(view(), focus());
    if (const std::optional<OrbitCamera> found = findClearView(scene, poses, ids, start, size()))
        navigate([&](OrbitCamera& moved) { moved = *found; });
}

void Viewport::lookThrough(NodeId camera, bool pilots) {
    if (m_through == camera && isPiloting() == pilots)
        return;
    m_through = camera;
    m_pilots = pilots;
    if (isPiloting())
        m_pilot.adopt(view(), focus());
    redraw();
    Q_EMIT viewChanged();
}

void Viewport::setMode(ViewMode mode) {
    m_mode = mode;
    redraw();
}

void Viewport::setDepthBuffer(bool isOn) {
    m_hasDepthBuffer = isOn;
    redraw();
}

std::optional<View> Viewport::cullingView() const {
    const NodeId camera = m_tools.showsCulling ? cameraInHand(m_workspace) : NodeId();
    const Output& output = m_workspace.scene().world.output;
    if (!camera || camera == m_through)
        return {};
    return viewThrough(m_workspace.scene(), m_workspace.document.poses(), camera, {output.width, output.height});
}

void Viewport::refreshCulling() {
    if (!m_cullingIsStale)
        return;
    m_cullingIsStale = false;
    m_culled.clear();
    if (const std::optional<View> camera = cullingView())
        m_culled = culledMeshes(m_workspace.scene(), m_workspace.document.poses(), *camera);
}

Overlays Viewport::overlaysFor(const View& view) const {
    Overlays overlays;
    overlays.selected = m_workspace.selected();
    overlays.outlineWidth *= devicePixelRatio();
    overlays.flagged = m_culled;
    overlays.focus = m_workspace.document.openedPlacement();
    if (m_tools.showsGrid && !m_through)
        overlays.grid = {m_camera.target(), m_camera.gridReach(), gridNormalAxis(view)};
    return overlays;
}

Frame Viewport::frame() {
    refreshCulling();
    Frame frame{m_workspace.scene(), m_workspace.document.poses(), view(), viewportSamples};
    frame.view.size = size() * devicePixelRatio();
    frame.pixelScale = devicePixelRatio();
    frame.overlays = overlaysFor(frame.view);
    frame.mode = m_mode;
    frame.hasDepthBuffer = m_hasDepthBuffer;
    frame.runsUserShaders = m_workspace.runsUserShaders();
    return frame;
}

void Viewport::frameDrawn(double milliseconds) {
    m_work = m_live->renderer().work();
    m_frameMs = milliseconds;
    QStringList notices = m_live->renderer().problems();
    if (!m_workspace.runsUserShaders() && m_workspace.scene().hasUserShaders())
        notices.prepend(tr("Your own shaders are off. View › Run Own Shaders turns them on."));
    if (notices == m_notices)
        return;
    m_notices = notices;
    // The overlay paints the notices. It is asked to once the present painting is over.
    QTimer::singleShot(0, m_overlay, qOverload<>(&QWidget::update));
}

QImage Viewport::drawPreview(const Scene& scene, int side) {
    if (!enterContext())
        return {};
    const Poses poses(scene);
    QImage image;
    try {
        m_previewRenderer->sceneChanged(ChangeSet::ofEverything());
        Frame preview{scene, poses, defaultView(scene, poses, QSize(side, side) * devicePixelRatio()), viewportSamples};
        preview.runsUserShaders = m_workspace.runsUserShaders();
        image = m_previewRenderer->drawImage(preview);
        image.setDevicePixelRatio(devicePixelRatio());
    } catch (const Error&) {
        // The viewport reports the same failure when it draws this material.
    }
    doneCurrent();
    return image;
}

QImage Viewport::drawCutOut(const Scene& scene, const View& view) {
    if (!enterContext())
        return {};
    const Poses poses(scene);
    QImage image;
    try {
        m_previewRenderer->sceneChanged(ChangeSet::ofEverything());
        Frame cutOut{scene, poses, view};
        cutOut.isTransparent = true;
        cutOut.runsUserShaders = false;
        image = m_previewRenderer->drawImage(cutOut);
    } catch (const Error&) {
        // The viewport reports the same failure once these meshes are in its scene.
    }
    doneCurrent();
    return image;
}

std::vector<ShaderMessage> Viewport::checkShader(ShaderUse use, const ShaderCode& code) {
    if (!enterContext())
        return {};
    std::vector<ShaderMessage> messages = Renderer::check(use, code);
    doneCurrent();
    return messages;
}

} // namespace diorama
