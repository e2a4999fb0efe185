#include "ui/viewport/ViewportControls.h"

#include "core/edit/TransformEdits.h"
#include "core/scene/Picking.h"
#include "ui/viewport/AxisWidget.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QMouseEvent>
#include <QPainter>

namespace diorama {
namespace {

/// A press that moves less than this is a click.
constexpr double clickSlack = 3;

} // namespace

ViewportControls::ViewportControls(Workspace& workspace, Viewport& viewport)
    : m_workspace(workspace), m_viewport(viewport), m_markers(workspace.document) {
    setAccessibleName(tr("Viewport"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&workspace.document, &Document::changed, this,
            [this](const ChangeSet& changes) { m_markers.update(changes); });
}

void ViewportControls::setTool(Tool tool) {
    endDrag(false);
    m_tool = tool;
    hover({});
    update();
}

void ViewportControls::setUsesLocalAxes(bool usesLocalAxes) {
    m_usesLocalAxes = usesLocalAxes;
    update();
}

std::optional<Gizmo> ViewportControls::gizmo() const {
    const Document& document = m_workspace.document;
    if (m_tool == Tool::Select || document.selection().isEmpty())
        return {};
    const View view = m_viewport.view();
    const Vec3 pivot = pivotOf(document.scene(), document.poses(), m_workspace.selected());
    if (!isFinite(pivot) || !isInFront(view, pivot))
        return {};
    const bool isLocal = m_usesLocalAxes || m_tool == Tool::Scale;
    return Gizmo(m_tool, view, pivot,
                 isLocal ? orientationOf(document.poses().matrix(document.selection().active())) : Mat3(1));
}

QString ViewportControls::hint() const {
    if (m_hot)
        return m_drag ? tr("Ctrl: snap    Esc: cancel") : tr("Drag the handle    Ctrl: snap");
    if (m_drag)
        return tr("Drag: orbit    Shift: pan");
    return tr(
        "Click: select    Shift+click: add    Middle or Alt+drag: orbit, with Shift: pan    Wheel: zoom    F: frame");
}

void ViewportControls::paintLabel(QPainter& painter, QPointF topLeft, const QString& text) const {
    const QString shown = fontMetrics().elidedText(text, Qt::ElideRight, width() - 130);
    const QRectF box(topLeft, fontMetrics().size(Qt::TextSingleLine, shown) + QSize(14, 8));
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(20, 22, 26, 170));
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(QColor(0xdfe3ea));
    painter.drawText(box, Qt::AlignCenter | Qt::TextSingleLine, shown);
}

void ViewportControls::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const View view = m_viewport.view();
    m_markers.paint(painter, view);
    if (const auto shown = gizmo())
        shown->paint(painter, m_hot, m_drag && m_hot);
    paintAxisWidget(painter, view);

    const Node* through = m_workspace.scene().nodes.find(m_viewport.lookingThrough());
    if (through || !view.isPerspective())
        paintLabel(painter, {10, 10}, through ? tr("Looking through %1").arg(through->name) : tr("Orthographic"));
    for (qsizetype i = 0; i < std::min<qsizetype>(m_viewport.notices().size(), 3); ++i)
        paintLabel(painter, QPointF(10, height() - double(i + 1) * (fontMetrics().height() + 12) - 6),
                   "⚠ " + m_viewport.notices()[i]);
    if (m_drag && !m_drag->amount().isEmpty())
        paintLabel(painter, m_cursor + QPointF(16, 16), m_drag->amount());
}

NodeId ViewportControls::nodeAt(QPointF pixel) const {
    const View view = m_viewport.view();
    if (const NodeId marked = m_markers.nodeAt(view, pixel))
        return marked;
    // The cursor stands on a whole pixel; its middle is what was drawn.
    const auto hit =
        pick(m_workspace.scene(), m_workspace.document.poses(), view, toVec(pixel) + 0.5 / devicePixelRatio());
    return hit ? hit->node : NodeId();
}

void ViewportControls::click(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    Document& document = m_workspace.document;
    if (const auto direction = axisWidgetDirectionAt(m_viewport.view(), pixel))
        m_viewport.viewFrom(*direction == -m_viewport.view().forward() ? -*direction : *direction);
    else if (modifiers & (Qt::ShiftModifier | Qt::ControlModifier))
        document.select(document.selection().toggled(nodeAt(pixel)));
    else
        document.select(Selection(nodeAt(pixel)));
}

void ViewportControls::hover(std::optional<QPointF> pixel) {
    const auto shown = pixel ? gizmo() : std::nullopt;
    const auto hot = shown ? shown->handleAt(*pixel) : std::nullopt;
    if (std::exchange(m_hot, hot) == hot)
        return;
    update();
    Q_EMIT hintChanged();
}

void ViewportControls::mousePressEvent(QMouseEvent* event) {
    if (m_drag)
        return;
    const QPointF pixel = event->position();
    if (event->button() == Qt::RightButton) {
        if (const NodeId id = nodeAt(pixel); id && !m_workspace.document.selection().contains(id))
            m_workspace.document.select(Selection(id));
        return;
    }
    m_button = event->button();
    m_pressed = pixel;
    const bool navigates =
        m_button == Qt::MiddleButton || (m_button == Qt::LeftButton && event->modifiers() & Qt::AltModifier);
    hover(navigates ? std::nullopt : std::optional(pixel));
    if (navigates) {
        m_drag = startNavigation(m_viewport, pixel);
        Q_EMIT hintChanged();
    }
}

void ViewportControls::mouseMoveEvent(QMouseEvent* event) {
    m_cursor = event->position();
    if (m_button == Qt::NoButton) {
        hover(m_cursor);
        return;
    }
    if (!m_drag && m_hot && m_button == Qt::LeftButton && QLineF(m_pressed, m_cursor).length() >= clickSlack) {
        if (const auto grabbed = gizmo())
            m_drag = startGizmoDrag(m_workspace, *grabbed, *m_hot, m_pressed);
        Q_EMIT hintChanged();
    }
    if (m_drag) {
        m_drag->update(m_cursor, event->modifiers());
        update();
    }
}

void ViewportControls::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != m_button)
        return;
    if (!m_drag && m_button == Qt::LeftButton && QLineF(m_pressed, event->position()).length() < clickSlack * 2)
        click(m_pressed, event->modifiers());
    endDrag(true);
    hover(event->position());
}

// An imported model is often a group of parts; a double click takes the whole of it.
void ViewportControls::mouseDoubleClickEvent(QMouseEvent* event) {
    const bool isPlain = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier;
    NodeId id =
        isPlain && !axisWidgetDirectionAt(m_viewport.view(), event->position()) ? nodeAt(event->position()) : NodeId();
    if (!id || !m_workspace.scene().nodes[id].parent) {
        mousePressEvent(event);
        return;
    }
    while (const NodeId parent = m_workspace.scene().nodes[id].parent)
        id = parent;
    m_workspace.document.select(Selection(id));
}

void ViewportControls::wheelEvent(QWheelEvent* event) {
    if (m_drag)
        return;
    m_viewport.navigate([&](OrbitCamera& camera) {
        const Vec3 anchor = m_viewport.view().rayThrough(toVec(event->position())).at(camera.distance());
        camera.zoom(std::pow(0.85, event->angleDelta().y() / 120.0), anchor);
    });
    hover(event->position());
}

void ViewportControls::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape)
        QWidget::keyPressEvent(event);
    else if (m_drag)
        endDrag(false);
    else
        m_workspace.document.select({});
}

void ViewportControls::focusOutEvent(QFocusEvent* /*event*/) {
    endDrag(false);
}

void ViewportControls::leaveEvent(QEvent* /*event*/) {
    if (m_button == Qt::NoButton)
        hover({});
}

void ViewportControls::endDrag(bool accepted) {
    m_button = Qt::NoButton;
    if (const std::unique_ptr<Drag> drag = std::move(m_drag); drag && accepted)
        drag->finish();
    update();
    Q_EMIT hintChanged();
}

} // namespace diorama
