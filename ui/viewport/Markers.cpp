#include "ui/viewport/Markers.h"

#include "ui/theme/NodeIcons.h"
#include "ui/theme/Theme.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/viewport/Screen.h"

#include <QPainter>
#include <array>

namespace diorama {
namespace {

constexpr double markerRadius = 14;
/// An icon is still drawn while its centre is this many pixels outside the view.
constexpr int markerOverhang = 20;

/// The lines of an outline, in the node's frame and in units of outlineLength().
using Segments = std::vector<std::pair<Vec3, Vec3>>;

/// The corners of a square, in order around it.
const std::array<Vec2, 4> outlineSquareCorners{Vec2(1, 1), Vec2(1, -1), Vec2(-1, -1), Vec2(-1, 1)};

Segments outlineOfCone(double cutoffDegrees) {
    constexpr int degreesPerSegment = 10;
    const Vec2 edge = cosSin(cutoffDegrees);
    const double depth = edge.x;
    const double radius = edge.y;
    const auto rim = [&](int degrees) { return Vec3(cosSin(degrees) * radius, -depth); };
    Segments segments;
    for (int degrees = 0; degrees < 360; degrees += degreesPerSegment) {
        segments.emplace_back(rim(degrees), rim(degrees + degreesPerSegment));
        if (degrees % 90 == 0)
            segments.emplace_back(Vec3(0), rim(degrees));
    }
    return segments;
}

Segments outlineOfLight(const Light& light) {
    if (light.type == LightType::Directional)
        return {{Vec3(0), Vec3(0, 0, -1)}};
    if (light.type == LightType::Spot)
        return outlineOfCone(light.cutoff);
    return {};
}

/// A pyramid, or for an orthographic camera a box. `length` is outlineLength().
Segments outlineOfCamera(const Camera& camera, double aspect, double length) {
    const bool isPerspective = camera.projection == Projection::Perspective;
    const double top = isPerspective ? std::tan(glm::radians(camera.fov) / 2) : camera.height / 2 / length;
    const auto corner = [&](size_t index) {
        return Vec3(outlineSquareCorners[index % 4] * Vec2(top * aspect, top) + camera.shift * top * 2.0, -1);
    };
    Segments segments;
    for (size_t index = 0; index < 4; ++index) {
        segments.emplace_back(corner(index), corner(index + 1));
        segments.emplace_back(isPerspective ? Vec3(0) : corner(index) + Vec3(0, 0, 1), corner(index));
    }
    return segments;
}

/// A square in the plane, and a line toward the side that is cut away.
Segments outlineOfClipPlane() {
    constexpr double halfSide = 0.7;
    const auto corner = [&](size_t index) {
        const Vec2 inPlane = outlineSquareCorners[index % 4] * halfSide;
        return Vec3(inPlane.x, 0, inPlane.y);
    };
    Segments segments;
    for (size_t index = 0; index < 4; ++index)
        segments.emplace_back(corner(index), corner(index + 1));
    segments.emplace_back(Vec3(0), Vec3(0, halfSide, 0));
    return segments;
}

QRect roomForMarkers(const View& view) {
    return QRect({}, view.size).adjusted(-markerOverhang, -markerOverhang, markerOverhang, markerOverhang);
}

} // namespace

void Markers::update(const ChangeSet& changes) {
    m_measurements.update(changes);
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
    if (!QRectF(roomForMarkers(view)).contains(place))
        return {};
    return place;
}

std::vector<NodeId> Markers::nodesIn(const View& view, const QRect& area) const {
    std::vector<NodeId> found;
    for (const NodeId id : m_nodes) {
        const std::optional<QPointF> place = placeOf(view, id);
        if (place && QRectF(area).contains(*place) && !m_document.poses().isLocked(id))
            found.push_back(id);
    }
    return found;
}

std::vector<NodeId> Markers::nodesAt(const View& view, QPointF pixel) const {
    const auto distanceOf = [&](NodeId id) { return QLineF(placeOf(view, id).value(), pixel).length(); };
    std::vector<NodeId> found = nodesIn(view, roomForMarkers(view));
    std::erase_if(found, [&](NodeId id) { return distanceOf(id) > markerRadius; });
    std::ranges::stable_sort(found, {}, distanceOf);
    const std::vector<NodeId> measurements = m_measurements.nodesAt(view, pixel);
    found.insert(found.end(), measurements.begin(), measurements.end());
    return found;
}

void Markers::paintOutline(QPainter& painter, const View& view, NodeId id) const {
    const Node& node = m_document.scene().nodes[id];
    const Vec3 position = m_document.poses().position(id);
    const double length = outlineLength(view, position);
    const Mat3 frame = orientationOf(m_document.poses().matrix(id)) * length;
    const Output& output = m_document.scene().world.output;
    Segments segments;
    if (node.light())
        segments = outlineOfLight(*node.light());
    else if (node.camera())
        segments = outlineOfCamera(*node.camera(), double(output.width) / output.height, length);
    else
        segments = outlineOfClipPlane();

    painter.setPen(QPen(QColor(selectedMarkerColor), 1.2));
    for (const auto& [from, to] : segments)
        if (const auto line = projectSegment(view, position + frame * from, position + frame * to))
            painter.drawLine(*line);
}

void Markers::paint(QPainter& painter, const View& view) const {
    m_measurements.paint(painter, view);
    for (const NodeId id : m_nodes) {
        const auto place = placeOf(view, id);
        if (!place)
            continue;
        const Node& node = m_document.scene().nodes[id];
        const bool isSelected = m_document.selection().contains(id);
        if (isSelected)
            paintOutline(painter, view, id);
        const QPoint center = place->toPoint();
        painter.setPen(isSelected ? QPen(QColor(selectedMarkerColor), 1.5) : Qt::NoPen);
        painter.setBrush(plateColor(170));
        painter.drawEllipse(QPointF(center), markerRadius, markerRadius);
        constexpr QRgb lightIconColor = 0xffe08a;
        themedIcon(iconNameOf(m_document.scene(), node), node.light() ? lightIconColor : plateTextColor)
            .paint(&painter, {center - QPoint(10, 10), QSize(20, 20)});
    }
}

} // namespace diorama
