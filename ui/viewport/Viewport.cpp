#include "ui/viewport/Viewport.h"

#include "core/Error.h"
#include "render/Renderer.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/ViewportControls.h"

#include <QOpenGLContext>
#include <QVBoxLayout>

namespace diorama {

Viewport::Viewport(Workspace& workspace) : m_workspace(workspace), m_controls(new ViewportControls(workspace, *this)) {
    setMinimumSize(240, 180);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_controls);
    setFocusProxy(m_controls);
    connect(&workspace.document, &Document::changed, this, &Viewport::follow);
    connect(&workspace.document, &Document::selectionChanged, this, &Viewport::redraw);
}

Viewport::~Viewport() {
    releaseRenderers();
}

void Viewport::follow(const ChangeSet& changes) {
    if (m_renderer)
        m_renderer->sceneChanged(changes);
    if (changes.tree || changes.references || !changes.posed.empty() || !changes.meshes.empty())
        m_content.reset();
    if (!m_workspace.scene().nodes.contains(m_through) || changes.everything)
        lookThrough({});
    if (changes.everything) {
        m_camera = {};
        m_camera.frame(meshBounds(m_workspace.scene(), m_workspace.document.poses(), m_workspace.scene().children({})),
                       {4, 3});
        Q_EMIT viewChanged();
    }
    redraw();
}

void Viewport::redraw() {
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
    return through && through->camera()
               ? viewThrough(m_workspace.scene(), m_workspace.document.poses(), m_through, size())
               : m_camera.view(size(), content());
}

void Viewport::navigate(const std::function<void(OrbitCamera&)>& move) {
    if (m_through)
        m_camera.adopt(view(), content().isEmpty() ? m_camera.target() : content().center());
    m_through = {};
    move(m_camera);
    redraw();
    Q_EMIT viewChanged();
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

void Viewport::lookThrough(NodeId camera) {
    if (std::exchange(m_through, camera) == camera)
        return;
    redraw();
    Q_EMIT viewChanged();
}

void Viewport::setGridShown(bool isShown) {
    m_isGridShown = isShown;
    redraw();
}

// Qt calls this again for each new context.
void Viewport::initializeGL() {
    m_renderer = std::make_unique<Renderer>();
    m_previewRenderer = m_renderer->sibling();
    m_contextWatch = connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &Viewport::releaseRenderers);
}

void Viewport::releaseRenderers() {
    disconnect(m_contextWatch);
    makeCurrent();
    m_previewRenderer.reset();
    m_renderer.reset();
    doneCurrent();
}

void Viewport::paintGL() {
    constexpr int samples = 4;
    Frame frame{m_workspace.scene(), m_workspace.document.poses(), view(), samples};
    frame.view.size = size() * devicePixelRatio();
    frame.pixelScale = devicePixelRatio();
    frame.overlays.selected = m_workspace.selected();
    frame.overlays.outlineWidth *= devicePixelRatio();
    if (m_isGridShown && !m_through) {
        // Seen straight from the side, the ground is only a line, so the grid stands up to face the view.
        const Vec3 facing = glm::abs(frame.view.forward());
        const int across = frame.view.isPerspective() ? 1 : (facing.x == 1 ? 0 : (facing.z == 1 ? 2 : 1));
        frame.overlays.grid = {m_camera.target(), m_camera.gridReach(), across};
    }
    try {
        m_renderer->draw(frame, defaultFramebufferObject());
        if (std::exchange(m_notices, m_renderer->problems()) != m_renderer->problems())
            QTimer::singleShot(0, m_controls, qOverload<>(&QWidget::update));
    } catch (const Error& error) {
        // Reporting may change the layout, which must not happen in the middle of painting.
        if (std::exchange(m_lastFailure, error.message()) != error.message())
            QTimer::singleShot(0, this, [this] { m_workspace.reportError(m_lastFailure); });
    }
}

QImage Viewport::drawPreview(const Scene& scene, int side) {
    if (!m_previewRenderer)
        return {};
    const Poses poses(scene);
    QImage image;
    makeCurrent();
    try {
        m_previewRenderer->sceneChanged(ChangeSet::ofEverything());
        image = m_previewRenderer->drawImage(
            {scene, poses, defaultView(scene, poses, QSize(side, side) * devicePixelRatio()), 4});
        image.setDevicePixelRatio(devicePixelRatio());
    } catch (const Error&) {
        // The viewport reports the same failure when it draws this material.
    }
    doneCurrent();
    return image;
}

std::vector<ShaderMessage> Viewport::checkShader(ShaderUse use, const ShaderCode& code) {
    if (!m_renderer)
        return {};
    makeCurrent();
    std::vector<ShaderMessage> messages = Renderer::check(use, code);
    doneCurrent();
    return messages;
}

} // namespace diorama
