#include "ui/widgets/ColorArea.h"

#include <QMouseEvent>
#include <QPainter>

namespace diorama {
namespace {

constexpr int hueStripHeight = 14;
constexpr int gapAboveHueStrip = 8;

/// The point that lies those shares of the way across and down an area, from its first pixel to its last.
QPointF pointWithin(const QRect& area, float across, float down) {
    return QPointF(area.topLeft()) + QPointF(double(across) * (area.width() - 1), double(down) * (area.height() - 1));
}

} // namespace

ColorArea::ColorArea(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Hue, saturation and value"));
    setMinimumSize(190, 150);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::CrossCursor);
}

QRect ColorArea::square() const {
    return rect().adjusted(0, 0, 0, -hueStripHeight - gapAboveHueStrip);
}

QRect ColorArea::hueStrip() const {
    return {0, height() - hueStripHeight, width(), hueStripHeight};
}

void ColorArea::setColor(const QColor& color) {
    if (color.hsvHueF() >= 0)
        m_hue = color.hsvHueF();
    if (color.valueF() > 0)
        m_saturation = color.hsvSaturationF();
    m_value = color.valueF();
    update();
}

void ColorArea::pick(float hue, float saturation, float value) {
    m_hue = std::clamp(hue, 0.0F, 1.0F);
    m_saturation = std::clamp(saturation, 0.0F, 1.0F);
    m_value = std::clamp(value, 0.0F, 1.0F);
    update();
    Q_EMIT picked(QColor(QColor::fromHsvF(m_hue, m_saturation, m_value).rgb()));
}

void ColorArea::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    const auto fill = [&](const QRect& area, QPoint end, const QGradientStops& stops) {
        QLinearGradient gradient(area.topLeft(), end);
        gradient.setStops(stops);
        painter.setBrush(gradient);
        painter.drawRoundedRect(area, 4, 4);
    };
    fill(square(), square().topRight(), {{0, Qt::white}, {1, QColor::fromHsvF(m_hue, 1, 1)}});
    fill(square(), square().bottomLeft(), {{0, QColor(0, 0, 0, 0)}, {1, Qt::black}});
    QGradientStops hues;
    for (int sixth = 0; sixth <= 6; ++sixth)
        hues.append({sixth / 6.0, QColor::fromHsv(sixth * 60 % 360, 255, 255)});
    fill(hueStrip(), hueStrip().topRight(), hues);

    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen :
         {QPen(QColor(0, 0, 0, 150), 3.5), QPen(hasFocus() ? palette().link() : QBrush(Qt::white), 1.5)}) {
        painter.setPen(pen);
        painter.drawEllipse(pointWithin(square(), m_saturation, 1 - m_value), 5, 5);
        painter.drawEllipse(pointWithin(hueStrip(), m_hue, 0.54F), 5, 5);
    }
}

void ColorArea::mousePressEvent(QMouseEvent* event) {
    m_isDraggingHue = event->pos().y() > square().bottom() + gapAboveHueStrip / 2;
    mouseMoveEvent(event);
}

void ColorArea::mouseMoveEvent(QMouseEvent* event) {
    const auto across = float(event->position().x() / (width() - 1));
    const auto down = float(event->position().y() / (square().height() - 1));
    if (m_isDraggingHue)
        pick(across, m_saturation, m_value);
    else
        pick(m_hue, across, 1 - down);
}

void ColorArea::keyPressEvent(QKeyEvent* event) {
    constexpr float step = 0.02F;
    float right = 0, up = 0;
    switch (event->key()) {
    case Qt::Key_Left: right = -step; break;
    case Qt::Key_Right: right = step; break;
    case Qt::Key_Down: up = -step; break;
    case Qt::Key_Up: up = step; break;
    default: event->ignore(); return;
    }
    if (event->modifiers() & Qt::ShiftModifier)
        pick(m_hue + right + up, m_saturation, m_value);
    else
        pick(m_hue, m_saturation + right, m_value + up);
}

} // namespace diorama
