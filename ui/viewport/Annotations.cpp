#include "ui/viewport/Annotations.h"

#include "core/Text.h"
#include "ui/theme/Theme.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/ViewModes.h"
#include "ui/viewport/Viewport.h"

#include <QPainter>

namespace diorama {
namespace {

// As in Box::corner(), the corners of a box are numbered from 0 to 7, with one bit for each axis.
constexpr int cornerBitX = 1;
constexpr int cornerBitY = 2;
constexpr int cornerBitZ = 4;

/// Calls `visit` with the numbers of the two corners of each edge of a box.
template <class Visitor>
void forEachBoxEdge(const Visitor& visit) {
    for (int corner = 0; corner < 8; ++corner)
        for (const int bit : {cornerBitX, cornerBitY, cornerBitZ})
            if (!(corner & bit))
                visit(corner, corner | bit);
}

// Here and below, each line is drawn twice: a wide, dark stroke keeps the narrow one visible on any colour.

/// Paints an arrow along a line on the screen, with a letter beyond its tip.
void paintLetteredArrow(QPainter& painter, const QLineF& line, QChar letter, const QColor& color) {
    // An arrow that is seen end on has no direction on the screen, so its letter goes below and to the right.
    const QPointF ahead = line.length() > 1 ? (line.p2() - line.p1()) / line.length() : QPointF(0.7, 0.7);
    const QPointF side(-ahead.y(), ahead.x());
    const QPointF tip = line.p2();
    const bool hasRoomForHead = line.length() > 12;
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 130), 4), QPen(color, 2)}) {
        painter.setPen(pen);
        painter.drawLine(line);
        if (hasRoomForHead)
            painter.drawPolyline(QPolygonF{{tip - ahead * 9 + side * 4, tip, tip - ahead * 9 - side * 4}});
    }
    const QRectF plate(tip + ahead * 13 - QPointF(9, 9), QSizeF(18, 18));
    painter.setPen(Qt::NoPen);
    painter.setBrush(plateColor(200));
    painter.drawEllipse(plate);
    painter.setPen(color);
    painter.drawText(plate, Qt::AlignCenter, letter);
}

void paintRays(QPainter& painter, const View& view, const Tools::Rays& rays) {
    if (!isInFront(view, rays.origin))
        return;
    const std::map<QChar, QRgb> colors{{'N', 0x5aa9ff}, {'L', hotColor}, {'V', 0x7ee081}, {'R', 0xff7ab6}};
    constexpr double lengthInPixels = 100;
    const double length = lengthInPixels * view.pixelSize(view.depthOf(rays.origin));
    for (const auto& [letter, direction] : rays.directions)
        if (const auto line = projectSegment(view, rays.origin, rays.origin + direction * length))
            paintLetteredArrow(painter, *line, letter, QColor(colors.at(letter)));
}

void paintFrustum(QPainter& painter, const View& view, const View& camera) {
    const auto cornerAt = [&](int corner) {
        const Vec2 pixel(corner & cornerBitX ? camera.size.width() : 0, corner & cornerBitY ? camera.size.height() : 0);
        const double depth = corner & cornerBitZ ? camera.farClip() : camera.nearClip();
        return camera.rayThrough(pixel).at(depth);
    };
    painter.setPen(QPen(QColor(0x6fd3ff), 1.3));
    forEachBoxEdge([&](int start, int end) { paintSegment(painter, view, cornerAt(start), cornerAt(end)); });
}

/// Dims what lies beside the picture that the camera renders.
void paintPictureEdges(QPainter& painter, const View& view, const Output& output) {
    const QRect whole({}, view.size);
    QRect picture({}, QSize(output.width, output.height).scaled(view.size, Qt::KeepAspectRatio));
    picture.moveCenter(whole.center());
    for (const QRect& beside : QRegion(whole) - picture)
        painter.fillRect(beside, QColor(0, 0, 0, 90));
}

/// The name of the side that a view looks from, or an empty string if it does not look exactly along an axis.
QString viewedSideName(const View& view) {
    const Vec3 toEye = view.orientation[2];
    if (toEye == Vec3(1, 0, 0))
        return Text::tr("Right");
    if (toEye == Vec3(0, 1, 0))
        return Text::tr("Top");
    if (toEye == Vec3(0, 0, 1))
        return Text::tr("Front");
    if (toEye == Vec3(-1, 0, 0))
        return Text::tr("Left");
    if (toEye == Vec3(0, -1, 0))
        return Text::tr("Bottom");
    if (toEye == Vec3(0, 0, -1))
        return Text::tr("Back");
    return {};
}

/// Names each way in which the viewport differs from the usual view.
QStringList captionsOf(const Viewport& viewport) {
    const Document& document = viewport.workspace().document;
    const View view = viewport.view();
    QStringList captions;
    if (const Node* camera = document.scene().nodes.find(viewport.lookingThrough())) {
        const QString caption = viewport.isPiloting() ? Text::tr("Piloting %1") : Text::tr("Looking through %1");
        captions.append(caption.arg(camera->name));
    } else if (const QString side = viewedSideName(view); !side.isEmpty()) {
        captions.append(side);
    }
    if (!view.isPerspective() && !viewport.lookingThrough())
        captions.append(Text::tr("Orthographic"));
    if (isDiagnosticMode(viewport.mode()))
        captions.append(viewModeName(viewport.mode()));
    if (!viewport.hasDepthBuffer())
        captions.append(Text::tr("Painter's algorithm"));
    if (document.poses().isIsolating())
        captions.append(Text::tr("Isolated"));
    if (viewport.cullingView())
        captions.append(Text::tr("The camera culls %L1").arg(viewport.culled().size()));
    return captions;
}

QString statisticsTextOf(const Viewport& viewport) {
    return Text::tr("Objects: %L1, selected: %L2\nTriangles in view: %L3\nDraw calls: %L4\nLast frame: %L5 ms")
        .arg(viewport.workspace().scene().nodes.size())
        .arg(viewport.workspace().selected().size())
        .arg(viewport.work().triangles)
        .arg(viewport.work().drawCalls)
        .arg(viewport.frameMs(), 0, 'f', 1);
}

/// Stacks the first few notices upward from the bottom left corner.
void paintNotices(QPainter& painter, const View& view, const QStringList& notices) {
    constexpr qsizetype maxShown = 3;
    const int spacing = painter.fontMetrics().height() + 12;
    double top = view.size.height() - 6;
    for (const QString& notice : notices.mid(0, maxShown)) {
        top -= spacing;
        paintLabel(painter, {10, top}, "⚠ " + notice.simplified());
    }
}

/// The bounds of what a click on a node selects, in that node's own space.
Box hoverBounds(const Document& document, NodeId id) {
    const Scene& scene = document.scene();
    const Node& node = scene.nodes[id];
    if (!node.prefab && !node.selectsAsOne)
        return scene.geometry(node) ? scene.geometry(node)->bounds() : Box();
    const Mat4 toOwnSpace = safeInverse(document.poses().matrix(id));
    Box bounds;
    scene.walk({&id, 1}, [&](NodeId part, const Node& each) {
        if (const Geometry* geometry = scene.geometry(each); geometry && document.poses().isShown(part))
            bounds.add(geometry->bounds().transformed(toOwnSpace * document.poses().matrix(part)));
    });
    return bounds;
}

} // namespace

double paintLabel(QPainter& painter, QPointF topLeft, const QString& text, QRegion* taken) {
    const QFontMetrics metrics = painter.fontMetrics();
    const QRect room = painter.window();
    constexpr qsizetype maxLines = 8;
    QStringList lines = text.split('\n').mid(0, maxLines);
    for (QString& line : lines)
        line = metrics.elidedText(line, Qt::ElideRight, room.width() - 40);
    QRectF box(topLeft, metrics.size(0, lines.join('\n')) + QSize(14, 8));
    box.moveTo(std::max(2.0, std::min(box.left(), room.width() - box.width() - 2)),
               std::max(2.0, std::min(box.top(), room.height() - box.height() - 2)));
    if (taken) {
        constexpr int step = 4;
        while (taken->intersects(box.toAlignedRect()) && box.bottom() + step < room.height())
            box.translate(0, step);
        *taken += box.toAlignedRect();
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(plateColor(185));
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(QColor(plateTextColor));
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
    if (!node)
        return;
    const View view = viewport.view();
    Mat4 world = document.poses().matrix(id);
    const Box bounds = hoverBounds(document, id);
    if (bounds.isEmpty())
        return;
    if (node->instance())
        world = billboardMatrix(world, node->instance()->billboard, view.orientation);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 60), 3), QPen(QColor(255, 255, 255, 200), 1.2)}) {
        painter.setPen(pen);
        forEachBoxEdge([&](int start, int end) {
            constexpr double bracketShare = 0.15; // Of an edge, at each of its ends.
            const Vec3 from = transformPoint(world, bounds.corner(start));
            const Vec3 to = transformPoint(world, bounds.corner(end));
            paintSegment(painter, view, from, glm::mix(from, to, bracketShare));
            paintSegment(painter, view, to, glm::mix(to, from, bracketShare));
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

    paintRays(painter, view, tools.rays);

    double top = 10;
    if (const QStringList captions = captionsOf(viewport); !captions.isEmpty())
        top += paintLabel(painter, {10, top}, captions.join("  ·  ")) + 4;
    if (tools.showsStatistics)
        paintLabel(painter, {10, top}, statisticsTextOf(viewport));
    paintNotices(painter, view, viewport.notices());
}

} // namespace diorama
