#include "ui/viewport/MeasurementMarks.h"

#include "ui/theme/Theme.h"
#include "ui/viewport/Annotations.h"
#include "ui/viewport/Screen.h"

#include <QPainter>

namespace diorama {
namespace {

/// The points of a small arc between the two sides of an angle.
std::vector<Vec3> arcOfAngle(const View& view, const Measurement& angle) {
    const Vec3& corner = angle.points[1];
    const Vec3 first = angle.points[0] - corner;
    const Vec3 second = angle.points[2] - corner;
    constexpr double radiusInPixels = 36;
    const double radius = std::min({std::abs(radiusInPixels * view.pixelSize(view.depthOf(corner))),
                                    glm::length(first) / 2, glm::length(second) / 2});
    const Vec3 start = unitOr(first, {1, 0, 0});
    const Vec3 axis = unitOr(glm::cross(first, second), perpendicular(start));

    constexpr int pieces = 16;
    std::vector<Vec3> points;
    for (int piece = 0; piece <= pieces; ++piece)
        points.push_back(corner + rotationAbout(axis, angle.value() * piece / pieces) * start * radius);
    return points;
}

void paintLineThrough(QPainter& painter, const View& view, const std::vector<Vec3>& points) {
    for (size_t i = 1; i < points.size(); ++i)
        paintSegment(painter, view, points[i - 1], points[i]);
}

QString labelOfMeasurement(const Measurement& measurement, LengthUnit unit, bool showsParts) {
    QString label = measurement.text(unit);
    const Vec3 run = glm::abs(measurement.points[1] - measurement.points[0]);
    // What is this small beside the whole is only the noise of single precision.
    const double noise = glm::length(run) * 1e-4;
    QStringList parts;
    for (int axis = 0; axis < 3; ++axis)
        if (run[axis] > noise)
            parts.append(axisLetter(axis) + ' ' + lengthText(run[axis], unit, 4));
    if (showsParts && !measurement.isAngle() && parts.size() > 1)
        label += '\n' + parts.join("   ");
    return label;
}

} // namespace

void paintMeasurement(QPainter& painter, const View& view, const Measurement& measurement, LengthUnit unit,
                      bool isSelected, QRegion* labels) {
    const std::vector<Vec3>& points = measurement.points;
    const std::vector<Vec3> arc = measurement.isAngle() ? arcOfAngle(view, measurement) : std::vector<Vec3>();
    const QColor color(isSelected ? hotColor : plateTextColor);
    // A wide, dark stroke keeps the narrow one visible on any colour.
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 130), 3.5), QPen(color, 1.5)}) {
        painter.setPen(pen);
        painter.setBrush(pen.color());
        paintLineThrough(painter, view, points);
        paintLineThrough(painter, view, arc);
        for (const Vec3& point : points)
            if (isInFront(view, point))
                painter.drawEllipse(toPoint(view.toPixel(point)), 2.5, 2.5);
    }

    const Vec3 middle = arc.empty() ? (points[0] + points[1]) / 2.0 : arc[arc.size() / 2];
    const QPointF place = toPoint(view.toPixel(middle));
    if (isInFront(view, middle) && QRectF({}, view.size).contains(place))
        paintLabel(painter, place + QPointF(6, 6), labelOfMeasurement(measurement, unit, isSelected), labels);
}

void MeasurementMarks::update(const ChangeSet& changes) {
    const Scene& scene = m_document.scene();
    const auto note = [&](const std::vector<NodeId>& ids) {
        for (const NodeId id : ids) {
            const Node* node = scene.nodes.find(id);
            if (node && node->measure != Measure::None)
                m_nodes.insert(id);
            else
                m_nodes.erase(id);
        }
    };
    if (changes.everything) {
        m_nodes.clear();
        note(scene.nodes.ids());
    }
    note(changes.placed);
    note(changes.nodes);
}

std::optional<Measurement> MeasurementMarks::shownMeasurement(NodeId id) const {
    if (!m_document.poses().isShown(id))
        return {};
    return measurementOf(m_document.scene(), m_document.poses(), id);
}

void MeasurementMarks::paint(QPainter& painter, const View& view) const {
    const Scene& scene = m_document.scene();
    const auto isSelected = [this](NodeId id) { return m_document.selection().contains(id); };
    QRegion labels;
    for (const NodeId id : m_nodes)
        if (const std::optional<Measurement> measurement = shownMeasurement(id))
            paintMeasurement(painter, view, *measurement, scene.world.lengthUnit,
                             isSelected(id) || std::ranges::any_of(scene.children(id), isSelected), &labels);
}

std::vector<NodeId> MeasurementMarks::nodesAt(const View& view, QPointF pixel) const {
    constexpr double pointRadius = 7;
    constexpr double lineRadius = 4;
    std::vector<NodeId> found, lines;
    for (const NodeId id : m_nodes) {
        const std::optional<Measurement> measurement = shownMeasurement(id);
        if (!measurement)
            continue;
        const std::vector<Vec3>& points = measurement->points;
        for (size_t i = 0; i < points.size(); ++i) {
            if (isInFront(view, points[i]) && glm::distance(view.toPixel(points[i]), toVec(pixel)) <= pointRadius)
                found.push_back(m_document.scene().children(id)[i]);
            const std::optional<QLineF> line = i > 0 ? projectSegment(view, points[i - 1], points[i]) : std::nullopt;
            if (line && distanceToSegment(toVec(pixel), toVec(line->p1()), toVec(line->p2())) <= lineRadius)
                lines.push_back(id);
        }
    }
    found.insert(found.end(), lines.begin(), lines.end());
    std::erase_if(found, [this](NodeId id) { return m_document.poses().isLocked(id); });
    return found;
}

} // namespace diorama
