#include "ui/viewport/Viewport.h"

#include "core/Error.h"
#include "core/query/Sight.h"
#include "ui/tools/ViewportControls.h"

#include <QTimer>

namespace diorama {

Overlays Viewport::overlaysFor(const View& view) {
    Overlays overlays;
    overlays.selected = m_workspace.selected();
    overlays.outlineWidth *= devicePixelRatio();
    if (const auto camera = cullingView(); std::exchange(m_cullingIsStale, false))
        m_culled =
            camera ? culledMeshes(m_workspace.scene(), m_workspace.document.poses(), *camera) : std::vector<NodeId>();
    overlays.flagged = m_culled;
    if (m_tools.showsGrid && !m_through) {
        // Seen straight from the side, the ground is only a line, so the grid stands up to face the view.
        const Vec3 facing = glm::abs(view.forward());
        const int across = view.isPerspective() ? 1 : (facing.x == 1 ? 0 : (facing.z == 1 ? 2 : 1));
        overlays.grid = {m_camera.target(), m_camera.gridReach(), across};
    }
    return overlays;
}

Frame Viewport::frame() {
    constexpr int samples = 4;
    Frame frame{m_workspace.scene(), m_workspace.document.poses(), view(), samples};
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
    QStringList problems = m_live->renderer().problems();
    if (!m_workspace.runsUserShaders() && m_workspace.scene().hasUserShaders())
        problems.prepend(tr("Your own shaders are off. View › Run Own Shaders turns them on."));
    if (std::exchange(m_notices, problems) != problems)
        QTimer::singleShot(0, m_controls, qOverload<>(&QWidget::update));
}

QImage Viewport::drawPreview(const Scene& scene, int side) {
    if (!enterContext())
        return {};
    const Poses poses(scene);
    QImage image;
    try {
        m_previewRenderer->sceneChanged(ChangeSet::ofEverything());
        Frame preview{scene, poses, defaultView(scene, poses, QSize(side, side) * devicePixelRatio()), 4};
        preview.runsUserShaders = m_workspace.runsUserShaders();
        image = m_previewRenderer->drawImage(preview);
        image.setDevicePixelRatio(devicePixelRatio());
    } catch (const Error&) {
        // The viewport reports the same failure when it draws this material.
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
