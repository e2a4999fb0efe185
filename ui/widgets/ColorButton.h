#pragma once

#include <QAbstractButton>

#include "core/scene/World.h"

namespace diorama {

/// A swatch that opens a colour picker.
class ColorButton : public QAbstractButton {
    Q_OBJECT

public:
    explicit ColorButton(QWidget* parent = nullptr);

    /// With `isMixed`, it shows a dash in place of the colour, to say that several objects differ.
    void setColor(const QColor& color, bool isMixed);
    QSize sizeHint() const override;

Q_SIGNALS:
    /// Emitted for each colour that the user tries in the picker.
    void previewed(const QColor& color);
    void pickerClosed(bool accepted);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void openPicker();

    QColor m_color;
    bool m_isMixed = false;
};

/// Converts a colour that the scene keeps in `space` to the 8-bit colour that the screen and the picker show.
QColor screenColorOf(const Vec3& color, ColorSpace space);
/// The reverse of screenColorOf(). The result is rounded to five decimals, which keeps the scene file short.
Vec3 sceneColorOf(const QColor& color, ColorSpace space);

} // namespace diorama
