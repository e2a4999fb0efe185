#include "ui/tools/ViewportControls.h"

#include "ui/tools/Scrolling.h"
#include "ui/viewport/Annotations.h"
#include "ui/viewport/AxisWidget.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QMouseEvent>
#include <QPainter>

namespace diorama {

ViewportControls::ViewportControls(Viewport& viewport)
    : m_viewport(viewport), m_workspace(viewport.workspace()), m_tools(viewport.tools()),
      m_markers(m_workspace.document) {
    setAccessibleName(tr("Viewport"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    m_markers.update(ChangeSet::ofEverything());
    m_hoverTimer.setSingleShot(true);
    m_hoverTimer.setInterval(30);
    connect(&m_hoverTimer, &QTimer::timeout, this, &ViewportControls::findHovered);
    connect(&m_workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        m_markers.update(changes);
        m_hovered = {};
        m_hotGrip = m_drag ? m_hotGrip : std::nullopt;
    });
    connect(&m_tools, &Tools::annotated, this, qOverload<>(&QWidget::update));
    connect(&m_tools, &Tools::changed, this, [this] {
        endDrag(false);
        hover({});
    });
}

std::optional<Gizmo> ViewportControls::gizmo() const {
    std::vector<NodeId> ids = m_tools.transforms() ? m_workspace.movable() : std::vector<NodeId>();
    if (ids.empty())
        return {};
    const View view = m_viewport.view();
    const Transformer frame(m_workspace.scene(), m_workspace.document.poses(), std::move(ids), m_tools.optionsIn(view));
    if (!isFinite(frame.pivot()) || !isInFront(view, frame.pivot()) || frame.pivot() == view.eye)
        return {};
    return Gizmo(m_tools.tool, view, frame.pivot(), frame.axes());
}

void ViewportControls::findHovered() {
    // Points and lines have no tree, so each is tried in turn, which for a large cloud would stall the cursor.
    constexpr size_t manyPoints = 500'000;
    const Scene& scene = m_workspace.scene();
    const auto hit = m_viewport.meshAtOnce(m_cursor, [&](NodeId id) {
        const MeshData& mesh = scene.geometry(scene.nodes[id])->data();
        return !m_workspace.document.poses().isLocked(id) &&
               mesh.count(Primitive::Points) + mesh.count(Primitive::Lines) < manyPoints;
    });
    setHovered(hit ? hit->node : NodeId());
}

void ViewportControls::setHovered(NodeId id) {
    if (std::exchange(m_hovered, id) != id)
        update();
}

void ViewportControls::setFlying(bool isFlying) {
    endDrag(true);
    if (!isFlying)
        return;
    setFocus();
    hover({});
    m_drag = startFlight(m_viewport);
    m_isFlying = true;
    Q_EMIT hintChanged();
}

QString ViewportControls::hint() const {
    if (m_drag)
        return m_drag->hint();
    if (m_hotNavigation)
        return navigationHint(*m_hotNavigation);
    if (m_hot)
        return tr("Drag the handle, or press it and type a number    Ctrl: snap");
    if (m_hotGrip)
        return tr("Drag: %1").arg(m_hotGrip->name);
    if (m_tools.tool == Tool::Ruler)
        return tr("Drag from one point to another to measure    Esc: clear");
    if (m_tools.tool == Tool::Inspect)
        return tr("Click a pixel to see why it has its colour    Then orbit, to see N, L, V and R from the side");
    if (m_tools.tool == Tool::PickPivot)
        return tr("Click a vertex or a surface to make it the pivot    Esc: cancel");
    return tr("Click or drag: select    Shift: add    Middle or Alt+drag: orbit, with Shift: pan    Right+WASD: fly    "
              "Wheel: zoom    F: frame");
}

void ViewportControls::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const View view = m_viewport.view();
    paintHover(painter, m_viewport, m_hovered);
    m_markers.paint(painter, view);
    if (const auto shown = m_drag && m_hotGrip ? std::nullopt : gizmo())
        shown->paint(painter, m_hot, m_drag && m_hot);
    for (const Grip& grip : gripsIn(m_viewport))
        paintGrip(painter, view, grip, m_hotGrip && m_hotGrip->name == grip.name && m_hotGrip->origin == grip.origin);
    paintAnnotations(painter, m_viewport);
    paintAxisWidget(painter, view, m_hotNavigation);
    if (m_drag)
        m_drag->paint(painter);
    if (const QString amount = m_drag ? m_drag->amount() : (m_hotGrip ? m_hotGrip->name : QString()); !amount.isEmpty())
        paintLabel(painter, m_cursor + QPointF(16, 16), amount);
}

void ViewportControls::hover(std::optional<QPointF> pixel) {
    const QString before = hint();
    const std::optional<Handle> wasHot = std::exchange(m_hot, std::nullopt);
    m_hotGrip.reset();
    m_hotNavigation = pixel ? axisWidgetNavigationAt(m_viewport.view(), *pixel) : std::nullopt;
    if (pixel && !m_hotNavigation) {
        for (const Grip& grip : gripsIn(m_viewport))
            if (glm::distance(m_viewport.view().toPixel(grip.position), toVec(*pixel)) <= 8)
                m_hotGrip = grip;
        if (const auto shown = m_hotGrip ? std::nullopt : gizmo())
            m_hot = shown->handleAt(*pixel);
    }
    if (!pixel || m_hot || m_hotGrip || m_hotNavigation) {
        m_hoverTimer.stop();
        setHovered({});
    } else if (!m_hoverTimer.isActive()) {
        m_hoverTimer.start();
    }
    if (m_hot == wasHot && hint() == before)
        return;
    update();
    Q_EMIT hintChanged();
}

void ViewportControls::mousePressEvent(QMouseEvent* event) {
    if (m_button != Qt::NoButton)
        return;
    m_button = event->button();
    m_pressed = m_cursor = event->position();
    if (!m_isFlying) {
        const bool orbits =
            m_button == Qt::MiddleButton || (m_button == Qt::LeftButton && event->modifiers() & Qt::AltModifier);
        hover(orbits || m_button == Qt::RightButton ? std::nullopt : std::optional(m_pressed));
        m_hoverTimer.stop();
        if (orbits || m_button == Qt::RightButton)
            m_drag = orbits ? startNavigation(m_viewport, m_pressed) : startFlight(m_viewport);
    }
    if (m_isFlying || m_button == Qt::RightButton)
        m_drag->update(m_pressed, event->modifiers());
    Q_EMIT hintChanged();
}

void ViewportControls::startLeftDrag(Qt::KeyboardModifiers modifiers) {
    if (m_hotNavigation) {
        m_drag = startCornerDrag(m_viewport, *m_hotNavigation, m_pressed);
        return;
    }
    // A dialog's preview may hold objects that go with it.
    if (m_workspace.document.isEditing()) {
        m_workspace.document.cancelEditing();
        hover(m_pressed);
    }
    setHovered({});
    const auto grabbed = gizmo();
    const auto hit = m_tools.tool == Tool::Move && grabbed && !(modifiers & Qt::ShiftModifier)
                         ? m_viewport.meshAt(m_pressed)
                         : std::nullopt;
    if (m_hotGrip)
        m_drag = startGripDrag(m_workspace, *m_hotGrip);
    else if (m_hot && grabbed)
        m_drag = startGizmoDrag(m_viewport, *grabbed, *m_hot, m_pressed);
    else if (m_tools.tool == Tool::Ruler)
        m_drag = startMeasuring(m_viewport, m_pressed);
    else if (hit && isAtOrBelowSelection(hit->node) && !m_workspace.document.poses().isLocked(hit->node))
        m_drag = startBodyDrag(m_viewport, hit->point, m_pressed);
    else
        m_drag = startBoxSelection(m_viewport, m_pressed);
    Q_EMIT hintChanged();
}

void ViewportControls::mouseMoveEvent(QMouseEvent* event) {
    m_cursor = event->position();
    if (m_button == Qt::NoButton) {
        if (!m_isFlying)
            hover(m_cursor);
        return;
    }
    if (!m_drag && m_button == Qt::LeftButton &&
        QLineF(m_pressed, m_cursor).length() >= clickSlack * (m_hot || m_hotGrip ? 1 : 2))
        startLeftDrag(event->modifiers());
    if (m_drag) {
        m_drag->update(m_cursor, event->modifiers());
        update();
    }
}

void ViewportControls::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != m_button)
        return;
    if (m_isFlying) {
        m_button = Qt::NoButton;
        m_drag->lift();
        return;
    }
    const bool isClick = !m_drag || !m_drag->hasActed();
    endDrag(true);
    if (isClick && event->button() == Qt::LeftButton && QLineF(m_pressed, event->position()).length() < clickSlack * 2)
        click(m_pressed, event->modifiers());
    hover(event->position());
    if (isClick && event->button() == Qt::RightButton)
        openMenuAt(m_pressed);
}

void ViewportControls::wheelEvent(QWheelEvent* event) {
    const double notches = event->angleDelta().y() / 120.0;
    if (m_drag) {
        m_drag->takeWheel(notches);
        return;
    }
    navigateByScrolling(m_viewport, *event);
    m_cursor = event->position();
    hover(m_cursor);
}

bool ViewportControls::event(QEvent* event) {
    if (event->type() == QEvent::NativeGesture) {
        const auto& gesture = *static_cast<QNativeGestureEvent*>(event);
        if (gesture.gestureType() == Qt::ZoomNativeGesture && !m_drag)
            zoomToward(m_viewport, gesture.position(), 1 / std::max(1 + gesture.value(), 0.1));
        event->accept();
        return true;
    }
    // A number may be typed as soon as a handle is pressed, although digits are shortcuts too.
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return QWidget::event(event);
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (!m_drag && m_hot && m_button == Qt::LeftButton && !key.text().isEmpty() &&
        QStringView(u"0123456789.,-(").contains(key.text()))
        startLeftDrag(key.modifiers());
    if (event->type() == QEvent::KeyPress || !m_drag || !m_drag->wantsKey(key))
        return QWidget::event(event);
    event->accept();
    return true;
}

void ViewportControls::passToDrag(const QKeyEvent& event) {
    const bool isWanted = m_drag->wantsKey(event);
    if (isWanted)
        m_drag->takeKey(event);
    Qt::KeyboardModifiers modifiers = event.modifiers();
    if (event.key() == Qt::Key_Control)
        modifiers.setFlag(Qt::ControlModifier, event.type() == QEvent::KeyPress);
    if ((isWanted || event.key() == Qt::Key_Control) && m_button == Qt::LeftButton)
        m_drag->update(m_cursor, modifiers);
    update();
}

void ViewportControls::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter,
               isEscape = event->key() == Qt::Key_Escape;
    if (m_drag)
        isEnter || isEscape ? endDrag(isEnter || m_isFlying) : passToDrag(*event);
    else if (isEscape && (m_tools.ruler || m_tools.tool == Tool::PickPivot))
        m_tools.take(m_tools.ruler ? m_tools.tool : m_tools.toolAfterPicking);
    else if (isEscape)
        m_workspace.document.select({});
    else
        QWidget::keyPressEvent(event);
}

void ViewportControls::keyReleaseEvent(QKeyEvent* event) {
    if (m_drag)
        passToDrag(*event);
}

// The right button also flies, so its menu waits for the release.
void ViewportControls::contextMenuEvent(QContextMenuEvent* event) {
    if (event->reason() == QContextMenuEvent::Keyboard)
        Q_EMIT menuRequested(mapToGlobal(rect().center()));
}

void ViewportControls::focusInEvent(QFocusEvent* /*event*/) {
    Q_EMIT focused();
}

void ViewportControls::focusOutEvent(QFocusEvent* /*event*/) {
    endDrag(m_isFlying);
}

void ViewportControls::leaveEvent(QEvent* /*event*/) {
    if (m_button == Qt::NoButton)
        hover({});
}

void ViewportControls::endDrag(bool accepted) {
    m_button = Qt::NoButton;
    m_isFlying = false;
    if (const DragPtr drag = std::move(m_drag); drag && accepted)
        drag->finish();
    update();
    Q_EMIT hintChanged();
}

} // namespace diorama
