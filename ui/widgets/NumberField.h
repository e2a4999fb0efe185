#pragma once

#include <QLineEdit>

#include <optional>

#include "core/property/Arithmetic.h"

namespace diorama {

/// A number that can be dragged, or typed as a sum. It never rounds a value that nobody touched, and ignores the wheel.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    /// `step` is what a pixel of dragging adds.
    NumberField(double step, QString unit, QWidget* parent = nullptr);

    /// A short name drawn at the left, such as X.
    void setTag(const QString& tag, const QColor& color);
    /// No value shows that several objects differ.
    void setValue(std::optional<double> value);

    QSize sizeHint() const override { return minimumSizeHint(); }
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void entered(const diorama::NumberChange& change);
    /// The text was deleted, which asks for the default.
    void cleared();
    /// The total since the drag began.
    void dragged(double offset);
    void dragEnded(bool accepted);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void showValue();
    void acceptText();
    void complainOf(const QString& typed);
    void endDrag(bool accepted);

    double m_step;
    QString m_unit, m_tag;
    QColor m_tagColor;
    std::optional<double> m_value;
    std::optional<double> m_lastX; ///< Set while the button is down.
    std::optional<double> m_pixelsDragged;
};

} // namespace diorama
