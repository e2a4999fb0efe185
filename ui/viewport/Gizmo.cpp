#include "ui/viewport/Gizmo.h"

#include "ui/theme/Theme.h"
#include "ui/viewport/Screen.h"

#include <QPainter>

namespace diorama {

Gizmo::Gizmo(Tool tool, const View& view, const Vec3& pivot, const Mat3& axes)
    : tool(tool), view(view), pivot(pivot), axes(axes) {
    if (tool == Tool::Rotate)
        addRings();
    else
        addArms();
}

QPointF Gizmo::project(const Vec3& offsetInRadii) const {
    return toPoint(view.toPixel(pivot + offsetInRadii * radius()));
}

void Gizmo::addCircle(double pixels, bool isFilled) {
    QPolygonF points;
    for (int degrees = 0; degrees <= 360; degrees += 5)
        points.append(project(Vec3(0)) + toPoint(cosSin(degrees) * pixels));
    m_outlines.push_back({{Handle::Center, 0}, points, isFilled});
}

// A handle that is seen end on or edge on cannot be dragged steadily, so it is left out.
void Gizmo::addArms() {
    // These limit the cosine of the angle between an axis and the direction to the viewer.
    constexpr double minFacingOfSquare = 0.2;
    constexpr double maxFacingOfArm = 0.98;
    // These are distances from the pivot, in radii.
    constexpr double squareStart = 0.3;
    constexpr double squareEnd = 0.52;
    constexpr double armStart = 0.17;

    const Vec3 facing = toViewer() * axes;
    addCircle(9, true);
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3 u = axes[(axis + 1) % 3];
        const Vec3 v = axes[(axis + 2) % 3];
        if (std::abs(facing[axis]) > minFacingOfSquare) {
            const QPolygonF square{{project(u * squareStart + v * squareStart),
                                    project(u * squareEnd + v * squareStart), project(u * squareEnd + v * squareEnd),
                                    project(u * squareStart + v * squareEnd)}};
            m_outlines.push_back({.handle = {Handle::Plane, axis}, .points = square, .isFilled = true});
        }
    }
    for (int axis = 0; axis < 3; ++axis) {
        if (std::abs(facing[axis]) < maxFacingOfArm) {
            const QPolygonF arm{{project(axes[axis] * armStart), project(axes[axis])}};
            m_outlines.push_back({.handle = {Handle::Axis, axis}, .points = arm});
        }
    }
}

// Only about the half of a ring that is toward the viewer is shown, unless the ring is seen face on.
void Gizmo::addRings() {
    constexpr double ringRadius = 0.85; // In the gizmo's radii.
    const Vec3 facing = toViewer() * axes;
    for (int axis = 0; axis < 3; ++axis) {
        const int u = (axis + 1) % 3;
        const int v = (axis + 2) % 3;
        const double degreesToViewer = glm::degrees(std::atan2(facing[v], facing[u]));
        const bool isFaceOn = std::abs(facing[axis]) > 0.95;
        const int halfArc = isFaceOn ? 180 : 100;
        QPolygonF points;
        for (int degrees = -halfArc; degrees <= halfArc; degrees += 5) {
            const Vec2 onRing = cosSin(degreesToViewer + degrees) * ringRadius;
            points.append(project(axes[u] * onRing.x + axes[v] * onRing.y));
        }
        m_outlines.push_back({.handle = {Handle::Axis, axis}, .points = points});
    }
    addCircle(radiusInPixels * 1.05, false);
}

std::optional<Handle> Gizmo::handleAt(QPointF pixel) const {
    constexpr double reachInPixels = 8;
    std::optional<Handle> best;
    double nearest = reachInPixels;
    for (const Outline& outline : m_outlines) {
        if (outline.isFilled) {
            if (outline.points.containsPoint(pixel, Qt::OddEvenFill))
                return outline.handle;
            continue;
        }
        for (qsizetype i = 1; i < outline.points.size(); ++i) {
            const double distance =
                distanceToSegment(toVec(pixel), toVec(outline.points[i - 1]), toVec(outline.points[i]));
            if (distance < nearest) {
                nearest = distance;
                best = outline.handle;
            }
        }
    }
    return best;
}

void Gizmo::paintTip(QPainter& painter, const QLineF& arm) const {
    const Vec2 along = glm::normalize(toVec(arm.p2() - arm.p1()));
    const QPointF ahead = toPoint(along);
    const QPointF side(-along.y, along.x);
    const QPointF end = arm.p2();
    painter.setPen(QPen(QColor(0, 0, 0, 70), 1));
    if (tool == Tool::Move)
        painter.drawPolygon(QPolygonF{{end + ahead * 7, end - ahead * 9 + side * 6, end - ahead * 9 - side * 6}});
    else
        painter.drawRoundedRect(QRectF(end - QPointF(5.5, 5.5), QSizeF(11, 11)), 2, 2);
}

void Gizmo::paint(QPainter& painter, std::optional<Handle> hot, bool isDragging) const {
    for (const Outline& outline : m_outlines) {
        const bool isHot = outline.handle == hot;
        if (isDragging && !isHot)
            continue;
        const QColor plain = outline.handle.kind == Handle::Center ? QColor(0xe8eaee) : axisColor(outline.handle.axis);
        const QColor color = isHot ? QColor(hotColor) : plain;
        if (outline.isFilled) {
            painter.setPen(QPen(color, 1.3));
            painter.setBrush(QColor(color.red(), color.green(), color.blue(), isHot ? 170 : 90));
            painter.drawPolygon(outline.points);
            continue;
        }
        // A dark edge keeps the line visible on any colour.
        const double width = outline.handle.kind == Handle::Center ? 1.5 : 2.5;
        for (const QPen& pen : {QPen(QColor(0, 0, 0, 70), width + 2), QPen(color, width)}) {
            painter.setPen(pen);
            painter.drawPolyline(outline.points);
        }
        painter.setBrush(color);
        if (tool != Tool::Rotate)
            paintTip(painter, {outline.points.front(), outline.points.back()});
    }
}

} // namespace diorama
