#pragma once

#include <QAbstractButton>

#include "core/scene/World.h"

namespace diorama {

/// A swatch that opens a colour picker.
class ColorButton : public QAbstractButton {
    Q_OBJECT

public:
    explicit ColorButton(QWidget* parent = nullptr);

    void setColor(const QColor& color, bool isMixed);
    QSize sizeHint() const override;

Q_SIGNALS:
    /// For each colour that the picker passes through.
    void previewed(const QColor& color);
    void pickerClosed(bool accepted);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void openPicker();

    QColor m_color;
    bool m_isMixed = false;
};

// Pickers show colours as the screen does, whichever colour space the scene keeps them in.
QColor screenColorOf(const Vec3& color, ColorSpace space);
Vec3 sceneColorOf(const QColor& color, ColorSpace space);

} // namespace diorama
