#include "ui/tools/ViewportControls.h"

#include "ui/tools/BoxSelection.h"
#include "ui/tools/ModalTool.h"
#include "ui/tools/MoveDrag.h"
#include "ui/tools/NavigationDrags.h"
#include "ui/tools/Scrolling.h"
#include "ui/viewport/Annotations.h"
#include "ui/viewport/AxisWidget.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QMouseEvent>
#include <QPainter>

namespace diorama {
namespace {

bool isModifierKey(const QKeyEvent& event) {
    return event.key() == Qt::Key_Shift || event.key() == Qt::Key_Control;
}

/// The event of Shift or Ctrl itself cannot be relied on to have the new modifiers.
Qt::KeyboardModifiers modifiersAfter(const QKeyEvent& event) {
    Qt::KeyboardModifiers modifiers = event.modifiers();
    if (isModifierKey(event))
        modifiers.setFlag(event.key() == Qt::Key_Shift ? Qt::ShiftModifier : Qt::ControlModifier,
                          event.type() == QEvent::KeyPress);
    return modifiers;
}

} // namespace

ViewportControls& controlsOf(const Viewport& viewport) {
    return static_cast<ViewportControls&>(viewport.overlay());
}

ViewportControls::ViewportControls(Viewport& viewport)
    : m_viewport(viewport), m_workspace(viewport.workspace()), m_tools(viewport.tools()),
      m_markers(m_workspace.document), m_selector(viewport, m_markers) {
    setAccessibleName(tr("Viewport"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    m_markers.update(ChangeSet::ofEverything());
    m_hoverTimer.setSingleShot(true);
    m_hoverTimer.setInterval(30);
    connect(&m_hoverTimer, &QTimer::timeout, this, [this] { setHovered(m_selector.objectToHighlightAt(m_cursor)); });
    connect(&m_workspace.document, &Document::openedPlacementChanged, this, &ViewportControls::hintChanged);
    connect(&m_workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        m_markers.update(changes);
        m_hovered = {};
        if (!m_drag)
            m_hot.grip.reset();
    });
    connect(&m_tools, &Tools::annotated, this, qOverload<>(&QWidget::update));
    connect(&m_tools, &Tools::changed, this, [this] {
        endDrag(false);
        hover({});
    });
}

void ViewportControls::setHovered(NodeId id) {
    if (m_hovered == id)
        return;
    m_hovered = id;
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
    if (!m_hot.isEmpty())
        return m_hot.hint();
    if (m_tools.modal)
        return m_tools.modal->hint();
    if (m_tools.tool == Tool::Inspect)
        return tr("Click a pixel to see why it has its colour    Then orbit, to see N, L, V and R from the side");
    if (m_tools.tool == Tool::PickPivot)
        return tr("Click a vertex or a surface to make it the pivot    Esc: cancel");
    if (m_workspace.document.openedPlacement())
        return tr(
            "Every placement follows what you change or add here    Esc, or double-click outside: close the prefab");
    return tr("Click or drag: select    Shift: add    Middle or Alt+drag: orbit, with Shift: pan    Right+WASD: fly    "
              "Wheel: zoom    F: frame");
}

void ViewportControls::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const View view = m_viewport.view();
    paintHover(painter, m_viewport, m_hovered);
    m_markers.paint(painter, view);
    const bool isDraggingGrip = m_drag && m_hot.grip;
    if (const auto shown = gizmo(); shown && !isDraggingGrip)
        shown->paint(painter, m_hot.handle, m_drag && m_hot.handle);
    for (const Grip& grip : gripsIn(m_viewport)) {
        const bool isHot = m_hot.grip && m_hot.grip->name == grip.name && m_hot.grip->origin == grip.origin;
        paintGrip(painter, view, grip, isHot);
    }
    paintAnnotations(painter, m_viewport);
    if (m_tools.modal)
        m_tools.modal->paint(painter, m_viewport);
    paintAxisWidget(painter, view, m_hot.navigation);
    if (m_drag)
        m_drag->paint(painter);
    if (const QString label = cursorLabel(); !label.isEmpty())
        paintLabel(painter, m_cursor + QPointF(16, 16), label);
}

QString ViewportControls::cursorLabel() const {
    if (m_drag)
        return m_drag->amount();
    return m_hot.grip ? m_hot.grip->name : QString();
}

void ViewportControls::hover(std::optional<QPointF> pixel) {
    const QString hintBefore = hint();
    const std::optional<Handle> handleBefore = m_hot.handle;
    m_hot = pixel ? Hotspot::at(m_viewport, *pixel) : Hotspot();

    if (const std::shared_ptr<ModalTool> modal = m_tools.modal) {
        modal->hover(m_viewport, m_hot.navigation ? std::nullopt : pixel, m_modifiers);
        update();
    }
    // Finding the mesh under the cursor costs more, so a timer limits how often that is done.
    if (!pixel || !m_hot.isEmpty() || m_tools.modal) {
        m_hoverTimer.stop();
        setHovered({});
    } else if (!m_hoverTimer.isActive()) {
        m_hoverTimer.start();
    }
    if (m_hot.handle == handleBefore && hint() == hintBefore)
        return;
    update();
    Q_EMIT hintChanged();
}

void ViewportControls::mousePressEvent(QMouseEvent* event) {
    if (m_button != Qt::NoButton)
        return;
    m_button = event->button();
    m_pressed = event->position();
    m_cursor = m_pressed;
    m_modifiers = event->modifiers();
    const bool orbits =
        m_button == Qt::MiddleButton || (m_button == Qt::LeftButton && event->modifiers() & Qt::AltModifier);
    if (m_isFlying) {
        m_drag->update(m_pressed, event->modifiers());
    } else if (orbits) {
        hover({});
        m_drag = startNavigation(m_viewport, m_pressed);
    } else if (m_button == Qt::RightButton) {
        hover({});
        m_drag = startFlight(m_viewport);
        m_drag->update(m_pressed, event->modifiers());
    } else {
        // This may be a click or the start of a drag. Only a move will tell.
        hover(m_pressed);
        m_hoverTimer.stop();
        if (const std::shared_ptr<ModalTool> modal = m_tools.modal; modal && !m_hot.navigation)
            m_drag = modal->press(m_viewport, m_pressed, m_modifiers);
        if (m_drag)
            m_drag->update(m_pressed, m_modifiers);
    }
    Q_EMIT hintChanged();
}

void ViewportControls::startLeftDrag(Qt::KeyboardModifiers modifiers) {
    if (m_hot.navigation) {
        m_drag = startCornerDrag(m_viewport, *m_hot.navigation, m_pressed);
        return;
    }
    if (m_tools.modal)
        return;
    // The drag would cancel a dialog's preview, and with it any objects that the preview has added. That is done first,
    // so that the drag does not start on one of those.
    if (m_workspace.document.isEditing()) {
        m_workspace.document.cancelEditing();
        hover(m_pressed);
    }
    setHovered({});
    m_drag = createToolDrag(modifiers);
    Q_EMIT hintChanged();
}

DragPtr ViewportControls::createToolDrag(Qt::KeyboardModifiers modifiers) {
    if (DragPtr drag = m_hot.startEditing(m_viewport, m_pressed))
        return drag;
    if (m_tools.tool == Tool::Move && gizmo() && !(modifiers & Qt::ShiftModifier)) {
        const std::optional<Pick> hit = m_viewport.meshAt(m_pressed);
        if (hit && m_selector.isAtOrBelowSelection(hit->node) && !m_workspace.document.poses().isLocked(hit->node))
            return startBodyDrag(m_viewport, hit->point, m_pressed);
    }
    return startBoxSelection(m_viewport, m_markers, m_pressed);
}

void ViewportControls::mouseMoveEvent(QMouseEvent* event) {
    m_cursor = event->position();
    m_modifiers = event->modifiers();
    if (m_button == Qt::NoButton) {
        if (!m_isFlying)
            hover(m_cursor);
        return;
    }
    // A press on a handle or a grip is most likely meant as a drag, so that starts sooner.
    const double pixelsToStart = m_hot.handle || m_hot.grip ? clickSlack : clickSlack * 2;
    if (!m_drag && m_button == Qt::LeftButton && QLineF(m_pressed, m_cursor).length() >= pixelsToStart)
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
    if (isClick && event->button() == Qt::RightButton) {
        m_selector.selectForMenu(m_pressed);
        Q_EMIT menuRequested(mapToGlobal(m_pressed.toPoint()));
    }
}

void ViewportControls::click(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    View view = m_viewport.view();
    if (const auto direction = axisWidgetDirectionAt(view, pixel)) {
        // Clicking the side that is already being looked from goes to the opposite one.
        const bool isThereAlready = *direction == -view.forward();
        m_viewport.viewFrom(isThereAlready ? -*direction : *direction);
        return;
    }
    if (axisWidgetNavigationAt(view, pixel) || m_tools.modal)
        return;
    if (m_tools.tool == Tool::PickPivot) {
        m_tools.pickedPoint = m_viewport.pointAt(pixel);
        m_tools.pivot = Pivot::Point;
        m_tools.take(m_tools.toolAfterPicking);
    } else if (m_tools.tool == Tool::Inspect) {
        view.size = size() * devicePixelRatio();
        Q_EMIT m_tools.pixelClicked(view, (pixel * devicePixelRatio()).toPoint());
    } else {
        m_selector.click(pixel, modifiers);
    }
}

void ViewportControls::mouseDoubleClickEvent(QMouseEvent* event) {
    const bool isPlain = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier && !m_drag &&
                         !m_tools.modal && !axisWidgetNavigationAt(m_viewport.view(), event->position());
    if (isPlain && m_selector.doubleClick(event->position()))
        return;
    mousePressEvent(event);
}

void ViewportControls::wheelEvent(QWheelEvent* event) {
    const double notches = event->angleDelta().y() / double(QWheelEvent::DefaultDeltasPerStep);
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
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        startDragIfNumberTyped(key);
        // Accepting this event makes Qt send the key here, although it is a shortcut too.
        const bool isWanted = m_drag ? m_drag->wantsKey(key) : m_tools.modal && m_tools.modal->wantsKey(key);
        if (event->type() == QEvent::ShortcutOverride && isWanted) {
            event->accept();
            return true;
        }
    }
    return QWidget::event(event);
}

// An exact amount may be typed as soon as a handle is pressed, with no need to move the mouse first.
void ViewportControls::startDragIfNumberTyped(const QKeyEvent& event) {
    const bool isHoldingHandle = !m_drag && m_hot.handle && m_button == Qt::LeftButton;
    const bool startsNumber = !event.text().isEmpty() && QStringView(u"0123456789.,-(").contains(event.text());
    if (isHoldingHandle && startsNumber)
        startLeftDrag(event.modifiers());
}

void ViewportControls::passToDrag(const QKeyEvent& event) {
    const bool isWanted = m_drag->wantsKey(event);
    if (isWanted)
        m_drag->takeKey(event);
    // Ctrl switches snapping at once.
    if ((isWanted || event.key() == Qt::Key_Control) && m_button == Qt::LeftButton)
        m_drag->update(m_cursor, modifiersAfter(event));
    update();
}

void ViewportControls::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape)
        escape();
    else if (m_drag && isEnter)
        endDrag(true);
    else if (m_drag)
        passToDrag(*event);
    else if (m_tools.modal && m_tools.modal->wantsKey(*event))
        passToModalTool(*event);
    else if (isModifierKey(*event))
        showModifiers(*event);
    else
        QWidget::keyPressEvent(event);
}

void ViewportControls::passToModalTool(const QKeyEvent& event) {
    const std::shared_ptr<ModalTool> modal = m_tools.modal;
    modal->takeKey(event);
    hover(m_cursor);
    Q_EMIT hintChanged();
}

void ViewportControls::escape() {
    if (m_drag)
        endDrag(m_isFlying); // Escape is the usual way to end a flight, so the flight is kept.
    else if (m_tools.tool == Tool::PickPivot || m_tools.modal)
        m_tools.take(m_tools.toolAfterPicking);
    else if (m_workspace.document.openedPlacement())
        m_workspace.closePrefab();
    else
        m_workspace.document.select({});
}

void ViewportControls::keyReleaseEvent(QKeyEvent* event) {
    if (m_drag)
        passToDrag(*event);
    else if (isModifierKey(*event))
        showModifiers(*event);
}

void ViewportControls::showModifiers(const QKeyEvent& event) {
    m_modifiers = modifiersAfter(event);
    if (m_tools.modal && underMouse())
        hover(m_cursor);
}

// Holding the right button flies, so the mouse opens the menu in mouseReleaseEvent() instead.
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
    // The drag is taken out of the member first, since ending it sends signals that lead back here.
    DragPtr drag = std::move(m_drag);
    if (drag && accepted)
        drag->finish();
    drag.reset();
    update();
    Q_EMIT hintChanged();
}

} // namespace diorama
