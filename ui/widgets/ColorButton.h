#pragma once

#include <QAbstractButton>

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

} // namespace diorama
