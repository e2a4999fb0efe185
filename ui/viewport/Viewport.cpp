#include "ui/viewport/Viewport.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/edit/TransformEdits.h"
#include "core/query/Sight.h"
#include "render/Renderer.h"
#include "ui/tools/ViewportControls.h"
#include "ui/viewport/Screen.h"

#include <QElapsedTimer>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QVBoxLayout>

namespace diorama {

QString viewModeName(ViewMode mode) {
    const QString names[] = {
        Text::tr("Rendered"), Text::tr("Solid"),         Text::tr("Wireframe"),     Text::tr("Wire over Solid"),
        Text::tr("Depth"),    Text::tr("Normals"),       Text::tr("UVs"),           Text::tr("Face Orientation"),
        Text::tr("Overdraw"), Text::tr("Ambient Alone"), Text::tr("Diffuse Alone"), Text::tr("Specular Alone")};
    return names[size_t(mode)];
}

NodeId cameraInHand(const Workspace& workspace) {
    const NodeId active = workspace.document.selection().active();
    return active && workspace.scene().nodes[active].camera() ? active : workspace.scene().world.activeCamera;
}

Viewport::Viewport(Workspace& workspace, Tools& tools)
    : m_workspace(workspace), m_tools(tools), m_controls(new ViewportControls(*this)) {
    setMinimumSize(160, 100);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_controls);
    setFocusProxy(m_controls);
    connect(&workspace.document, &Document::changed, this, &Viewport::follow);
    connect(&workspace.document, &Document::selectionChanged, this, &Viewport::redraw);
    connect(&tools, &Tools::changed, this, &Viewport::redraw);
    connect(&workspace, &Workspace::userShadersSwitched, this, &Viewport::redraw);
    connect(this, &RenderWidget::driverWasReset, &workspace, &Workspace::noteDriverReset);
    connect(this, &QOpenGLWidget::resized, this, &Viewport::viewChanged, Qt::QueuedConnection);
}

Viewport::~Viewport() {
    // A gesture in progress refers to the members.
    delete m_controls;
}

void Viewport::follow(const ChangeSet& changes) {
    sceneChanged(changes);
    if (changes.tree || changes.references || !changes.posed.empty() || !changes.meshes.empty())
        m_content.reset();
    if (!m_workspace.scene().nodes.contains(m_through) || changes.everything)
        lookThrough({});
    if (changes.everything) {
        // One of the side views stays what it is.
        if (!m_camera.isOrthographic() || !m_isSideView)
            m_camera = {};
        m_camera.frame(content(), {4, 3});
        Q_EMIT viewChanged();
    }
    redraw();
}

void Viewport::redraw() {
    m_cullingIsStale = true;
    update();
    m_controls->update();
}

const Box& Viewport::content() const {
    if (!m_content)
        m_content = meshBounds(m_workspace.scene(), m_workspace.document.poses(), m_workspace.scene().children({}));
    return *m_content;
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
    // The tree of a mesh this small takes a few milliseconds.
    constexpr size_t fewIndices = 60'000;
    const Scene& scene = m_workspace.scene();
    return meshAt(pixel, [&](NodeId id) {
        if (filter && !filter(id))
            return false;
        const GeometryPtr& geometry = scene.meshes[scene.nodes[id].instance()->mesh].geometry;
        if (geometry->hasTriangleTree() || geometry->data().indices.size() <= fewIndices)
            return true;
        if (!m_treeBuilding.valid() || m_treeBuilding.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
            m_treeBuilding = std::async(std::launch::async, [geometry] { geometry->triangleTree(); });
        return false;
    });
}

std::optional<Viewport::Spot> Viewport::surfaceAt(QPointF pixel, const NodeFilter& filter) const {
    if (const auto hit = meshAt(pixel, filter))
        return Spot{hit->point, unitOr(withoutNoise(hit->normal), {0, 1, 0})};
    const Vec3 under = camera().target() * Vec3(1, 0, 1);
    const auto ground = pointOnPlane(view(), toVec(pixel), under, {0, 1, 0});
    return ground && glm::distance(*ground, camera().target()) < camera().gridReach() * 2
               ? std::optional(Spot{*ground * Vec3(1, 0, 1), {0, 1, 0}})
               : std::nullopt;
}

Vec3 Viewport::pointAt(QPointF pixel) const {
    if (const auto vertex = sight().vertexNear(toVec(pixel), 10))
        return *vertex;
    const auto spot = surfaceAt(pixel);
    return spot ? spot->point : view().rayThrough(toVec(pixel)).at(camera().distance());
}

void Viewport::navigate(const std::function<void(OrbitCamera&)>& move) {
    // Steering ends any other edit, and with a dialog's preview the camera itself may go.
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
        m_camera.adopt(view(), content().isEmpty() ? m_camera.target() : content().center());
    m_through = {};
    move(m_camera);
    redraw();
    Q_EMIT viewChanged();
}

void Viewport::steer(double zoom) {
    const Camera before = *m_workspace.scene().nodes[m_through].camera();
    if (!m_steering || !m_steering->isOpen())
        m_steering = std::make_unique<Transaction>(m_workspace.document, tr("Pilot Camera"));
    m_workspace.preview(*m_steering, [&](Transaction& edit) {
        placeNode(edit, m_through, m_pilot.eye(), m_pilot.orientation());
        if (before.projection == Projection::Orthographic)
            edit.set(propertyAt(Owner::Camera, "camera.height"), m_through.value, before.height * zoom);
    });
    if (!m_isInGesture)
        endGesture(true);
}

void Viewport::endGesture(bool accepted) {
    m_isInGesture = false;
    if (const std::unique_ptr<Transaction> steering = std::move(m_steering); steering && accepted)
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
    navigate([&](OrbitCamera& camera) {
        camera.setAngles(direction.y == 0 ? glm::degrees(std::atan2(direction.x, direction.z)) : 0, -90 * direction.y);
    });
}

void Viewport::frameNodes(std::span<const NodeId> ids) {
    const Scene& scene = m_workspace.scene();
    const Box box = framingBounds(scene, m_workspace.document.poses(), scene.topmost(ids));
    navigate([&](OrbitCamera& camera) { camera.frame(box, size()); });
}

void Viewport::reveal(std::span<const NodeId> ids) {
    const Box box = framingBounds(m_workspace.scene(), m_workspace.document.poses(), ids);
    const View seen = view();
    if (box.isEmpty())
        return;
    const double share = box.radius() / (seen.pixelSize(seen.depthOf(box.center())) * height());
    const bool isAlone = box.min == content().min && box.max == content().max;
    if (isAlone || !isInFront(seen, box.center()) || !QRectF(rect()).contains(toPoint(seen.toPixel(box.center()))) ||
        share < 0.02 || share > 0.6)
        frameNodes(ids);
}

void Viewport::lookThrough(NodeId camera, bool pilots) {
    if (m_through == camera && isPiloting() == pilots)
        return;
    m_through = camera;
    m_pilots = pilots;
    if (isPiloting())
        m_pilot.adopt(view(), content().isEmpty() ? m_camera.target() : content().center());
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

} // namespace diorama
