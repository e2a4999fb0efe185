#include "ui/widgets/ColorButton.h"

#include "ui/widgets/ColorPicker.h"

#include <QPainter>

namespace diorama {

ColorButton::ColorButton(QWidget* parent) : QAbstractButton(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    connect(this, &QAbstractButton::clicked, this, &ColorButton::openPicker);
}

void ColorButton::setColor(const QColor& color, bool isMixed) {
    m_color = color;
    m_isMixed = isMixed;
    update();
}

QSize ColorButton::sizeHint() const {
    return {60, fontMetrics().height() + 7};
}

void ColorButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor fill = m_isMixed ? palette().color(QPalette::Base) : m_color;
    painter.setPen(palette().color(hasFocus() ? QPalette::Link : QPalette::Midlight));
    painter.setBrush(fill);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    const bool isBright = qGray(fill.rgb()) > 135;
    painter.setPen(isBright ? QColor(0, 0, 0, 190) : QColor(255, 255, 255, 210));
    painter.drawText(rect().adjusted(6, 0, -6, 0), Qt::AlignVCenter, m_isMixed ? "—" : m_color.name().toUpper());
}

void ColorButton::openPicker() {
    auto* picker = new ColorPicker(m_color, *this);
    connect(picker, &ColorPicker::previewed, this, &ColorButton::previewed);
    connect(picker, &ColorPicker::closed, this, &ColorButton::pickerClosed);
    picker->popUp();
}

QColor screenColorOf(const Vec3& color, ColorSpace space) {
    const glm::ivec3 levels(glm::round(toDisplay(glm::clamp(color, 0.0, 1.0), space) * 255.0));
    return {levels.r, levels.g, levels.b};
}

Vec3 sceneColorOf(const QColor& color, ColorSpace space) {
    return glm::round(fromDisplay(Vec3(color.red(), color.green(), color.blue()) / 255.0, space) * 1e5) / 1e5;
}

} // namespace diorama
