#include "ui/viewport/Markers.h"

#include "ui/theme/NodeIcons.h"
#include "ui/theme/Theme.h"
#include "ui/viewport/Screen.h"

#include <QPainter>

namespace diorama {
namespace {

constexpr double markerRadius = 14;
constexpr QRgb selectedMarkerColor = 0xff9926;

using Segments = std::vector<std::pair<Vec3, Vec3>>;

/// In the node's frame, for a reach of 1.
Segments outlineOf(const Light& light) {
    Segments segments;
    if (light.type == LightType::Directional)
        segments.emplace_back(Vec3(0), Vec3(0, 0, -1));
    const Vec2 edge = cosSin(light.cutoff);
    const auto rim = [&](int degrees) { return Vec3(cosSin(degrees) * edge[1], -edge[0]); };
    for (int degrees = 0; degrees < 360 && light.type == LightType::Spot; degrees += 10) {
        segments.emplace_back(rim(degrees), rim(degrees + 10));
        if (degrees % 90 == 0)
            segments.emplace_back(Vec3(0), rim(degrees));
    }
    return segments;
}

Segments outlineOf(const Camera& camera, double aspect, double reach) {
    const bool isPerspective = camera.projection == Projection::Perspective;
    const double top = isPerspective ? std::tan(glm::radians(camera.fov) / 2) : camera.height / 2 / reach;
    const auto corner = [&](int i) {
        return Vec3(Vec2((i & 2 ? -top : top) * aspect, (i + 1) & 2 ? -top : top) + camera.shift * top * 2.0, -1);
    };
    Segments segments;
    for (int i = 0; i < 4; ++i) {
        segments.emplace_back(corner(i), corner(i + 1));
        segments.emplace_back(isPerspective ? Vec3(0) : corner(i) + Vec3(0, 0, 1), corner(i));
    }
    return segments;
}

/// A square in the plane, and a line toward the side that is cut away.
Segments outlineOfPlane() {
    const auto corner = [](int i) { return Vec3(i & 2 ? -0.7 : 0.7, 0, (i + 1) & 2 ? -0.7 : 0.7); };
    return {{corner(0), corner(1)},
            {corner(1), corner(2)},
            {corner(2), corner(3)},
            {corner(3), corner(0)},
            {Vec3(0), Vec3(0, 0.7, 0)}};
}

} // namespace

void Markers::update(const ChangeSet& changes) {
    const Scene& scene = m_document.scene();
    if (changes.everything)
        m_nodes.clear();
    for (const NodeId id : changes.everything ? scene.nodes.ids() : changes.placed) {
        const Node* node = scene.nodes.find(id);
        if (node && (node->light() || node->camera() || node->clipPlane()))
            m_nodes.insert(id);
        else
            m_nodes.erase(id);
    }
}

std::optional<QPointF> Markers::placeOf(const View& view, NodeId id) const {
    const Vec3 position = m_document.poses().position(id);
    if (!m_document.poses().isShown(id) || !isInFront(view, position) || position == view.eye)
        return {};
    const QPointF place = toPoint(view.toPixel(position));
    return QRectF(QPointF(), view.size).adjusted(-20, -20, 20, 20).contains(place) ? std::optional(place)
                                                                                   : std::nullopt;
}

std::vector<NodeId> Markers::nodesIn(const View& view, const QRect& area) const {
    std::vector<NodeId> found;
    for (const NodeId id : m_nodes)
        if (const auto place = placeOf(view, id);
            place && QRectF(area).contains(*place) && !m_document.poses().isLocked(id))
            found.push_back(id);
    return found;
}

std::vector<NodeId> Markers::nodesAt(const View& view, QPointF pixel) const {
    const auto distanceOf = [&](NodeId id) { return QLineF(placeOf(view, id).value(), pixel).length(); };
    std::vector<NodeId> found = nodesIn(view, QRect({}, view.size).adjusted(-20, -20, 20, 20));
    std::erase_if(found, [&](NodeId id) { return distanceOf(id) > markerRadius; });
    std::ranges::stable_sort(found, {}, distanceOf);
    return found;
}

void Markers::paintReach(QPainter& painter, const View& view, NodeId id) const {
    const Node& node = m_document.scene().nodes[id];
    const Vec3 position = m_document.poses().position(id);
    const double reach = outlineLength(view, position);
    const Mat3 frame = orientationOf(m_document.poses().matrix(id)) * reach;
    painter.setPen(QPen(QColor(selectedMarkerColor), 1.2));
    const Output& output = m_document.scene().world.output;
    Segments segments = outlineOfPlane();
    if (node.light() || node.camera())
        segments = node.light() ? outlineOf(*node.light())
                                : outlineOf(*node.camera(), double(output.width) / output.height, reach);
    for (const auto& [from, to] : segments)
        if (const auto line = projectSegment(view, position + frame * from, position + frame * to))
            painter.drawLine(*line);
}

void Markers::paint(QPainter& painter, const View& view) const {
    for (const NodeId id : m_nodes) {
        const auto place = placeOf(view, id);
        if (!place)
            continue;
        const Node& node = m_document.scene().nodes[id];
        const bool isSelected = m_document.selection().contains(id);
        if (isSelected)
            paintReach(painter, view, id);
        const QPoint center = place->toPoint();
        painter.setPen(isSelected ? QPen(QColor(selectedMarkerColor), 1.5) : Qt::NoPen);
        painter.setBrush(QColor(20, 22, 26, 170));
        painter.drawEllipse(QPointF(center), markerRadius, markerRadius);
        themedIcon(iconNameOf(m_document.scene(), node), node.light() ? 0xffe08a : 0xdfe3ea)
            .paint(&painter, {center - QPoint(10, 10), QSize(20, 20)});
    }
}

} // namespace diorama
