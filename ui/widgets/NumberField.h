#pragma once

#include "core/property/Arithmetic.h"

#include <QLineEdit>

#include <optional>

namespace diorama {

/// A field for a number, which can be dragged sideways or typed as arithmetic such as `2*pi`. It never rounds a value
/// that nobody touched, and ignores the wheel.
///
/// It does not change its own value. It reports what the user did, and its owner answers with setValue().
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    /// `step` is what a pixel of dragging adds. With the unit "m" the field is a length: its values are metres, but the
    /// user sees and types them in the unit that showLengthsIn() has chosen.
    NumberField(double step, QString unit, QWidget* parent = nullptr);

    /// Sets a short name to draw at the left, such as X.
    void setTag(const QString& tag, const QColor& color);
    /// With no value the field shows a dash, to say that several objects differ.
    void setValue(std::optional<double> value);
    /// Shows this in place of that dash, unless it is empty.
    void setTextForNoValue(const QString& text) { m_textForNoValue = text; }

    /// Sets the unit of all the fields for lengths that are in a window or its dialogs, or will be.
    static void showLengthsIn(QWidget& window, LengthUnit unit);

    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// The user typed a number, or a change such as `+=2`.
    void entered(const diorama::NumberChange& change);
    /// The text was deleted, which asks for the default.
    void cleared();
    /// `offset` is the total change since the drag began. The Up and Down keys act as a short drag.
    void dragged(double offset);
    void dragEnded(bool accepted);

protected:
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// The value as it is painted while the field lacks the focus, with as many digits as fit in `width` pixels.
    QString textFitting(int width) const;
    /// The unit of the number that the user sees.
    Unit shownUnit() const;
    void showValue();
    void acceptText();
    void complainOf(const QString& typed);
    void endDrag(bool accepted);

    double m_step;
    QString m_unit;
    QString m_textForNoValue;
    QString m_tag;
    QColor m_tagColor;
    std::optional<double> m_value;
    std::optional<double> m_lastX;         ///< Set while the button is down.
    std::optional<double> m_pixelsDragged; ///< Set once the press has become a drag.
};

} // namespace diorama
