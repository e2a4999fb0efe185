#include "ui/placing/Ghost.h"

#include "ui/theme/Theme.h"
#include "ui/viewport/Annotations.h"
#include "ui/viewport/Screen.h"

#include <QPainter>

namespace diorama {

namespace {

/// The pixels that a box of the world may cover.
QRect pixelsAround(const View& view, const Box& box) {
    const QRect whole({}, view.size);
    Box covered;
    for (int corner = 0; corner < 8; ++corner) {
        if (!isInFront(view, box.corner(corner)))
            return whole;
        covered.add(Vec3(glm::clamp(view.toPixel(box.corner(corner)), -1e6, 1e6), 0));
    }
    // Rounding the size up lets the renderer keep its buffers while the cursor moves.
    constexpr int grain = 64;
    const auto roundedUp = [](double length) { return (int(length + 4) / grain + 1) * grain; };
    return QRect(int(covered.min.x) - 2, int(covered.min.y) - 2, roundedUp(covered.size().x),
                 roundedUp(covered.size().y)) &
           whole;
}

View devicePixelView(const Viewport& viewport) {
    View view = viewport.view();
    view.size = viewport.size() * viewport.devicePixelRatio();
    return view;
}

bool seesTheSame(const View& first, const View& second) {
    return first.eye == second.eye && first.orientation == second.orientation && first.size == second.size &&
           first.isPerspective() == second.isPerspective() && first.pixelSize(1) == second.pixelSize(1);
}

} // namespace

Ghost::Ghost(const Placeable& placeable) : m_scene(*placeable.meshes), m_bounds(placeable.base.bounds()) {
    constexpr size_t maxIndices = 600'000, maxNodes = 2'000;
    size_t indices = 0;
    m_scene.walk([&](NodeId, const Node& node) {
        if (const Geometry* geometry = m_scene.geometry(node))
            indices += geometry->data().indices.size();
    });
    m_isLight = indices <= maxIndices && m_scene.nodes.size() <= maxNodes;
}

void Ghost::show(Viewport& viewport, const Transform& pose) {
    const View view = devicePixelView(viewport);
    if (m_viewport == &viewport && m_matrix == pose.matrix() && seesTheSame(view, m_view))
        return;
    m_viewport = &viewport;
    m_matrix = pose.matrix();
    m_view = view;
    m_picture = {};
    if (!m_isLight || m_bounds.isEmpty())
        return;
    const Box box = m_bounds.transformed(m_matrix);
    m_view.window = pixelsAround(view, box);
    if (m_view.window.isEmpty())
        return;
    // The viewport's range of depths suits the scene, which the ghost may stick out of.
    const double depth = view.depthOf(box.center()), reach = box.radius() * 1.1;
    m_view.camera.farClip = depth + reach;
    m_view.camera.nearClip = view.isPerspective() ? std::max(depth - reach, reach / 100) : depth - reach;
    m_scene.nodes[m_scene.children({}).front()].transform = pose;
    m_picture = viewport.drawCutOut(m_scene, m_view);
    m_picture.setDevicePixelRatio(viewport.devicePixelRatio());
}

void Ghost::paint(QPainter& painter, const Viewport& viewport) const {
    if (m_viewport != &viewport)
        return;
    const View view = viewport.view();
    painter.save();
    painter.setPen(QPen(QColor(hotColor), 1.5));
    // A key may have moved the view since the picture was drawn.
    const bool hasPicture = !m_picture.isNull() && seesTheSame(devicePixelView(viewport), m_view);
    for (int corner = 0; corner < 8 && !m_bounds.isEmpty(); ++corner) {
        for (const int axisBit : {1, 2, 4}) {
            const int other = corner | axisBit;
            const bool isOfBase = (other & 2) == 0;
            if (other != corner && (isOfBase || !hasPicture))
                paintSegment(painter, view, transformPoint(m_matrix, m_bounds.corner(corner)),
                             transformPoint(m_matrix, m_bounds.corner(other)));
        }
    }
    if (hasPicture) {
        painter.setOpacity(0.75);
        painter.drawImage(QPointF(m_view.window.topLeft()) / viewport.devicePixelRatio(), m_picture);
    }
    painter.restore();
    if (m_bounds.isEmpty())
        paintPoint(painter, view, Vec3(m_matrix[3]));
}

} // namespace diorama
