#pragma once

#include <QColor>
#include <QWidget>

namespace diorama {

/// A square of saturation and value, with a strip of hues below it. Both are set by dragging, or with the arrow keys:
/// alone for the square, and with Shift for the hue.
class ColorArea : public QWidget {
    Q_OBJECT

public:
    explicit ColorArea(QWidget* parent = nullptr);

    /// A grey has no hue and black no saturation, so those keep what was there.
    void setColor(const QColor& color);

    QRect square() const;
    QRect hueStrip() const;

Q_SIGNALS:
    void picked(const QColor& color);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Each component runs from 0 to 1, and is brought into that range.
    void pick(float hue, float saturation, float value);

    float m_hue = 0;
    float m_saturation = 0;
    float m_value = 1;
    bool m_isDraggingHue = false;
};

} // namespace diorama
