#include "ui/docks/DockDrag.h"

#include <QApplication>
#include <QDockWidget>
#include <QLabel>
#include <QMainWindow>
#include <QMouseEvent>
#include <QRubberBand>

namespace diorama {

DockDrag::DockDrag(QDockWidget& dock) : QObject(&dock), m_dock(dock) {
    dock.titleBarWidget()->installEventFilter(this);
}

QMainWindow& DockDrag::window() const {
    return *qobject_cast<QMainWindow*>(m_dock.parentWidget());
}

bool DockDrag::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (!mouse || !(mouse->button() == Qt::LeftButton || mouse->buttons().testFlag(Qt::LeftButton)))
        return false;
    const QPoint point = m_dock.titleBarWidget()->mapTo(&window(), mouse->pos());
    if (event->type() == QEvent::MouseButtonRelease) {
        if (m_band)
            land(point);
    } else if (event->type() != QEvent::MouseMove) {
        m_pressed = point;
    } else if (m_band || (point - m_pressed).manhattanLength() >= QApplication::startDragDistance()) {
        showLanding(point);
    }
    event->accept();
    return true;
}

DockDrag::Landing DockDrag::landingAt(QPoint point) const {
    for (QDockWidget* other : window().findChildren<QDockWidget*>())
        if (other->isVisible() && other->geometry().contains(point))
            return {other, Qt::NoDockWidgetArea, other->geometry()};
    const QRect middle = window().centralWidget()->geometry();
    const QSize strip(middle.width() / 4, middle.height() / 4);
    if (point.y() > middle.bottom() - strip.height())
        return {nullptr, Qt::BottomDockWidgetArea, middle.adjusted(0, 3 * strip.height(), 0, 0)};
    if (point.x() < middle.center().x())
        return {nullptr, Qt::LeftDockWidgetArea, middle.adjusted(0, 0, -3 * strip.width(), 0)};
    return {nullptr, Qt::RightDockWidgetArea, middle.adjusted(3 * strip.width(), 0, 0, 0)};
}

void DockDrag::showLanding(QPoint point) {
    if (!m_band) {
        m_band = new QRubberBand(QRubberBand::Rectangle, &window());
        m_label = new QLabel(m_dock.windowTitle(), &window());
        m_label->setAutoFillBackground(true);
        m_label->setFrameShape(QFrame::StyledPanel);
        m_label->setMargin(6);
        m_band->show();
        m_label->show();
    }
    m_band->setGeometry(landingAt(point).outline);
    m_label->move(point + QPoint(12, 12));
}

void DockDrag::land(QPoint point) {
    delete m_band;
    delete m_label;
    const Landing landing = landingAt(point);
    if (!landing.beside)
        window().addDockWidget(landing.side, &m_dock);
    else if (landing.beside != &m_dock)
        window().tabifyDockWidget(landing.beside, &m_dock);
    // A new tab can be raised only once the layout has made it.
    QMetaObject::invokeMethod(&m_dock, &QWidget::raise, Qt::QueuedConnection);
}

} // namespace diorama
