#include "ui/viewport/Annotations.h"

#include "core/Text.h"
#include "ui/theme/Theme.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QPainter>

namespace diorama {
namespace {

/// Calls `visit` with the two corners of each edge of a box, numbered as Box::corner() does.
template <class Visitor>
void forEachBoxEdge(const Visitor& visit) {
    for (int corner = 0; corner < 8; ++corner)
        for (const int bit : {1, 2, 4})
            if (!(corner & bit))
                visit(corner, corner | bit);
}

void paintRuler(QPainter& painter, const View& view, const Vec3& from, const Vec3& to) {
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 110), 3.5), QPen(QColor(hotColor), 1.5)}) {
        painter.setPen(pen);
        paintSegment(painter, view, from, to);
    }
    paintPoint(painter, view, from);
    paintPoint(painter, view, to);
    const Vec3 run = withoutNoise(glm::abs(to - from));
    if (const auto line = projectSegment(view, from, to))
        paintLabel(painter, line->center() + QPointF(10, 10),
                   QString("%1\nX %2   Y %3   Z %4")
                       .arg(lengthText(glm::length(run)), lengthText(run.x), lengthText(run.y), lengthText(run.z)));
}

void paintRays(QPainter& painter, const View& view, const Tools::Rays& rays) {
    const std::map<QChar, QRgb> colors{{'N', 0x5aa9ff}, {'L', hotColor}, {'V', 0x7ee081}, {'R', 0xff7ab6}};
    const double length = 100 * view.pixelSize(view.depthOf(rays.origin));
    for (const auto& [letter, direction] : rays.directions) {
        const auto line = isInFront(view, rays.origin)
                              ? projectSegment(view, rays.origin, rays.origin + direction * length)
                              : std::nullopt;
        if (!line)
            continue;
        const QPointF ahead = line->length() > 1 ? (line->p2() - line->p1()) / line->length() : QPointF(0.7, 0.7),
                      side(-ahead.y(), ahead.x());
        const QColor color(colors.at(letter));
        for (const QPen& pen : {QPen(QColor(0, 0, 0, 130), 4), QPen(color, 2)}) {
            painter.setPen(pen);
            painter.drawLine(*line);
            if (line->length() > 12)
                painter.drawPolyline(
                    QPolygonF{{line->p2() - ahead * 9 + side * 4, line->p2(), line->p2() - ahead * 9 - side * 4}});
        }
        const QRectF plate(line->p2() + ahead * 13 - QPointF(9, 9), QSizeF(18, 18));
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(20, 22, 26, 200));
        painter.drawEllipse(plate);
        painter.setPen(color);
        painter.drawText(plate, Qt::AlignCenter, letter);
    }
}

void paintFrustum(QPainter& painter, const View& view, const View& camera) {
    const auto corner = [&](int i) {
        return camera.rayThrough({i & 1 ? camera.size.width() : 0, i & 2 ? camera.size.height() : 0})
            .at(i & 4 ? camera.farClip() : camera.nearClip());
    };
    painter.setPen(QPen(QColor(0x6fd3ff), 1.3));
    forEachBoxEdge([&](int a, int b) { paintSegment(painter, view, corner(a), corner(b)); });
}

/// Dims what lies beside the picture that the camera renders.
void paintPictureEdges(QPainter& painter, const View& view, const Output& output) {
    const QRect whole({}, view.size);
    QRect picture({}, QSize(output.width, output.height).scaled(view.size, Qt::KeepAspectRatio));
    picture.moveCenter(whole.center());
    for (const QRect& beside : QRegion(whole) - picture)
        painter.fillRect(beside, QColor(0, 0, 0, 90));
}

QStringList captionsOf(const Viewport& viewport) {
    const Document& document = viewport.workspace().document;
    const View view = viewport.view();
    QStringList captions;
    const QString sides[] = {Text::tr("Right"), Text::tr("Top"),    Text::tr("Front"),
                             Text::tr("Left"),  Text::tr("Bottom"), Text::tr("Back")};
    if (const Node* through = document.scene().nodes.find(viewport.lookingThrough()))
        captions.append(
            (viewport.isPiloting() ? Text::tr("Piloting %1") : Text::tr("Looking through %1")).arg(through->name));
    for (int side = 0; side < 6 && captions.isEmpty(); ++side)
        if (view.orientation[2] == Mat3(side < 3 ? 1 : -1)[side % 3])
            captions.append(sides[side]);
    if (!view.isPerspective() && !viewport.lookingThrough())
        captions.append(Text::tr("Orthographic"));
    if (viewport.mode() >= ViewMode::Depth)
        captions.append(viewModeName(viewport.mode()));
    if (!viewport.hasDepthBuffer())
        captions.append(Text::tr("Painter's algorithm"));
    if (document.poses().isIsolating())
        captions.append(Text::tr("Isolated"));
    if (viewport.cullingView())
        captions.append(Text::tr("The camera culls %L1").arg(viewport.culled().size()));
    return captions;
}

} // namespace

double paintLabel(QPainter& painter, QPointF topLeft, const QString& text) {
    const QFontMetrics metrics = painter.fontMetrics();
    const QRect room = painter.window();
    QStringList lines = text.split('\n').mid(0, 8);
    for (QString& line : lines)
        line = metrics.elidedText(line, Qt::ElideRight, room.width() - 40);
    QRectF box(topLeft, metrics.size(0, lines.join('\n')) + QSize(14, 8));
    box.moveTo(std::max(2.0, std::min(box.left(), room.width() - box.width() - 2)),
               std::max(2.0, std::min(box.top(), room.height() - box.height() - 2)));
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(20, 22, 26, 185));
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(QColor(0xdfe3ea));
    painter.drawText(box.adjusted(7, 0, 0, 0), Qt::AlignVCenter, lines.join('\n'));
    return box.height();
}

void paintPoint(QPainter& painter, const View& view, const Vec3& point) {
    if (!isInFront(view, point))
        return;
    const QPointF at = toPoint(view.toPixel(point));
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 130), 3.5), QPen(QColor(hotColor), 1.5)}) {
        painter.setPen(pen);
        painter.drawEllipse(at, 5, 5);
        for (const QPointF arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
            painter.drawLine(at + arm * 5, at + arm * 9);
    }
}

void paintSegment(QPainter& painter, const View& view, const Vec3& from, const Vec3& to) {
    if (const auto line = projectSegment(view, from, to))
        painter.drawLine(*line);
}

void paintHover(QPainter& painter, const Viewport& viewport, NodeId id) {
    const Document& document = viewport.workspace().document;
    const Node* node = document.scene().nodes.find(id);
    const Geometry* geometry = node ? document.scene().geometry(*node) : nullptr;
    if (!geometry || geometry->bounds().isEmpty())
        return;
    const View view = viewport.view();
    const Mat4 world = billboardMatrix(document.poses().matrix(id), node->instance()->billboard, view.orientation);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 60), 3), QPen(QColor(255, 255, 255, 200), 1.2)}) {
        painter.setPen(pen);
        forEachBoxEdge([&](int a, int b) {
            const Vec3 from = transformPoint(world, geometry->bounds().corner(a)),
                       to = transformPoint(world, geometry->bounds().corner(b));
            paintSegment(painter, view, from, glm::mix(from, to, 0.15));
            paintSegment(painter, view, to, glm::mix(to, from, 0.15));
        });
    }
}

void paintAnnotations(QPainter& painter, const Viewport& viewport) {
    const Tools& tools = viewport.tools();
    const Workspace& workspace = viewport.workspace();
    const View view = viewport.view();
    if (viewport.lookingThrough())
        paintPictureEdges(painter, view, workspace.scene().world.output);
    if (const auto camera = viewport.cullingView())
        paintFrustum(painter, view, *camera);
    if (tools.pivot == Pivot::Point)
        paintPoint(painter, view, tools.pickedPoint);
    if (tools.ruler)
        paintRuler(painter, view, tools.ruler->first, tools.ruler->second);

    paintRays(painter, view, tools.rays);

    double top = 10;
    if (const QStringList captions = captionsOf(viewport); !captions.isEmpty())
        top += paintLabel(painter, {10, top}, captions.join("  ·  ")) + 4;
    if (tools.showsStatistics)
        paintLabel(painter, {10, top},
                   Text::tr("Objects: %L1, selected: %L2\nTriangles in view: %L3\nDraw calls: %L4\nLast frame: %L5 ms")
                       .arg(workspace.scene().nodes.size())
                       .arg(workspace.selected().size())
                       .arg(viewport.work().triangles)
                       .arg(viewport.work().drawCalls)
                       .arg(viewport.frameMs(), 0, 'f', 1));
    for (qsizetype i = 0; i < std::min<qsizetype>(viewport.notices().size(), 3); ++i)
        paintLabel(painter, QPointF(10, view.size.height() - double(i + 1) * (painter.fontMetrics().height() + 12) - 6),
                   "⚠ " + viewport.notices()[i].simplified());
}

} // namespace diorama
