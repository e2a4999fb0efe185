#include "ui/widgets/NumberField.h"

#include "ui/widgets/PlainText.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QStyleOption>
#include <QTimer>
#include <QToolTip>

#include <cmath>

namespace diorama {

namespace {

/// The name of the dynamic property in which a window keeps its LengthUnit.
constexpr const char* lengthUnitProperty = "lengthUnit";

} // namespace

NumberField::NumberField(double step, QString unit, QWidget* parent)
    : QLineEdit(parent), m_step(step), m_unit(std::move(unit)) {
    // A click takes the focus only once it has turned out not to be a drag.
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::SizeHorCursor);
    setAttribute(Qt::WA_Hover);
    setAcceptDrops(false);
}

void NumberField::setTag(const QString& tag, const QColor& color) {
    m_tag = tag;
    m_tagColor = color;
}

void NumberField::setValue(std::optional<double> value) {
    const bool hasChanged = value != m_value;
    m_value = value;
    // Unfinished typing is kept for as long as the value stays the same.
    if (hasChanged || !isModified())
        showValue();
}

void NumberField::showLengthsIn(QWidget& window, LengthUnit unit) {
    if (window.property(lengthUnitProperty).toInt() == int(unit))
        return;
    window.setProperty(lengthUnitProperty, int(unit));
    for (NumberField* field : window.findChildren<NumberField*>())
        field->showValue();
}

Unit NumberField::shownUnit() const {
    if (m_unit == degreeUnit.symbol)
        return degreeUnit;
    if (m_unit != unitOf(LengthUnit::Metres).symbol)
        return {.symbol = m_unit};
    const QObject* outermost = this;
    while (outermost->parent())
        outermost = outermost->parent();
    return unitOf(LengthUnit(outermost->property(lengthUnitProperty).toInt()));
}

// A field may get its value before it is in a window, and so before it knows its unit.
void NumberField::showEvent(QShowEvent* event) {
    QLineEdit::showEvent(event);
    if (!isModified() && !hasFocus())
        showValue();
}

void NumberField::showValue() {
    const QString shown = m_value ? QString::number(*m_value / shownUnit().size, 'g', 12) : QString();
    // Setting the text lays it out again, even if it is the same.
    if (shown != text() || isModified() || hasFocus())
        setText(shown);
    update();
}

QSize NumberField::minimumSizeHint() const {
    return {fontMetrics().horizontalAdvance("X -0.00") + 8, QLineEdit::minimumSizeHint().height()};
}

void NumberField::paintEvent(QPaintEvent* event) {
    if (hasFocus()) {
        QLineEdit::paintEvent(event);
        return;
    }
    QPainter painter(this);
    QStyleOptionFrame frame;
    initStyleOption(&frame);
    style()->drawPrimitive(QStyle::PE_PanelLineEdit, &frame, &painter, this);
    QRect area = rect().adjusted(6, 0, -5, 0);
    painter.setPen(m_tagColor.isValid() ? m_tagColor : palette().color(QPalette::PlaceholderText));
    painter.drawText(area, Qt::AlignVCenter, m_tag);
    area.setLeft(area.left() + (m_tag.isEmpty() ? 0 : fontMetrics().horizontalAdvance(m_tag) + 3));

    painter.setPen(palette().color(QPalette::Text));
    const Qt::Alignment side = m_tag.isEmpty() ? Qt::AlignLeft : Qt::AlignRight;
    painter.drawText(area, int(Qt::AlignVCenter | side), textFitting(area.width()));
}

// It starts with three decimals, and drops digits until the number fits, so that a number is never cut off.
QString NumberField::textFitting(int width) const {
    if (!m_value)
        return m_textForNoValue.isEmpty() ? "—" : m_textForNoValue;
    // A tag leaves no room for a unit, other than the sign for degrees.
    const Unit unit = shownUnit();
    QString suffix;
    if (m_tag.isEmpty() || unit.quantity == Quantity::Angle) {
        const bool needsSpace = !unit.symbol.isEmpty() && unit.symbol[0].isLetter();
        suffix = (needsSpace ? " " : "") + unit.symbol.toString();
    }

    const double number = *m_value / unit.size;
    const int wholeDigits = number == 0 ? 1 : int(std::floor(std::log10(std::abs(number)))) + 1;
    QString shown;
    for (int digits = std::clamp(wholeDigits + 3, 3, 12); digits > 0; --digits) {
        shown = QString::number(number, 'g', digits) + suffix;
        if (fontMetrics().horizontalAdvance(shown) <= width)
            break;
    }
    return shown;
}

void NumberField::mousePressEvent(QMouseEvent* event) {
    if (hasFocus())
        QLineEdit::mousePressEvent(event);
    else if (event->button() == Qt::LeftButton)
        m_lastX = event->position().x();
}

void NumberField::mouseMoveEvent(QMouseEvent* event) {
    if (!m_lastX) {
        if (hasFocus())
            QLineEdit::mouseMoveEvent(event);
        return;
    }
    const double x = event->position().x();
    if (!m_pixelsDragged) {
        constexpr double pixelsToStartDrag = 3;
        if (std::abs(x - *m_lastX) < pixelsToStartDrag)
            return;
        if (QWidget* typing = QApplication::focusWidget())
            typing->clearFocus();
        grabKeyboard(); // So that Escape can cancel the drag.
    }
    const bool isFine = event->modifiers() & Qt::ShiftModifier;
    const double moved = (x - *m_lastX) * (isFine ? 0.1 : 1);
    m_lastX = x;
    m_pixelsDragged = m_pixelsDragged.value_or(0) + moved;
    Q_EMIT dragged(*m_pixelsDragged * m_step);
}

void NumberField::mouseReleaseEvent(QMouseEvent* event) {
    if (!m_lastX) {
        QLineEdit::mouseReleaseEvent(event);
    } else if (m_pixelsDragged) {
        endDrag(true);
    } else {
        m_lastX.reset();
        setFocus(Qt::MouseFocusReason);
    }
}

void NumberField::endDrag(bool accepted) {
    m_lastX.reset();
    m_pixelsDragged.reset();
    releaseKeyboard();
    Q_EMIT dragEnded(accepted);
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (m_pixelsDragged) {
        if (key == Qt::Key_Escape)
            endDrag(false);
    } else if (key == Qt::Key_Escape) {
        // If there is no typing to take back, Escape is passed on, and may close the dialog around the field.
        event->setAccepted(isModified());
        showValue();
        clearFocus();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        event->accept();
        acceptText();
        clearFocus();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        constexpr int stepsPerPress = 10;
        acceptText();
        Q_EMIT dragged(m_step * (key == Qt::Key_Up ? stepsPerPress : -stepsPerPress));
        Q_EMIT dragEnded(true);
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

// The menu for editing text appears only during typing. Otherwise the event goes on to the property's row.
void NumberField::contextMenuEvent(QContextMenuEvent* event) {
    if (hasFocus() && event->reason() == QContextMenuEvent::Mouse)
        QLineEdit::contextMenuEvent(event);
    else
        event->ignore();
}

void NumberField::focusInEvent(QFocusEvent* event) {
    QLineEdit::focusInEvent(event);
    setCursor(Qt::IBeamCursor);
    if (event->reason() != Qt::PopupFocusReason)
        selectAll();
}

void NumberField::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    setCursor(Qt::SizeHorCursor);
    if (event->reason() != Qt::PopupFocusReason)
        acceptText();
}

void NumberField::acceptText() {
    const QString typed = text().trimmed();
    if (!isModified())
        return;
    showValue();
    // Any other unit, such as "px", may be typed too, and changes nothing.
    const Unit unit = shownUnit();
    const bool endsInOwnUnit = unit.quantity == Quantity::Plain && typed.endsWith(m_unit, Qt::CaseInsensitive);
    const QString expression = endsInOwnUnit ? typed.chopped(m_unit.size()) : typed;
    if (typed.isEmpty())
        Q_EMIT cleared();
    else if (const auto change = NumberChange::parse(expression, unit))
        Q_EMIT entered(*change);
    else
        complainOf(typed);
}

// The tool tip is put off, since the focus is about to move, and that would take it away at once.
void NumberField::complainOf(const QString& typed) {
    QString complaint;
    switch (shownUnit().quantity) {
    case Quantity::Plain: complaint = tr("“%1” is not a number, or a sum such as 2*pi or +=0.5."); break;
    case Quantity::Length: complaint = tr("“%1” is not a length, such as 1200mm, 5ft 6in or +=0.5."); break;
    case Quantity::Angle: complaint = tr("“%1” is not an angle, such as 45, 1.5rad or +=90."); break;
    }
    complaint = complaint.arg(typed.left(40));
    QTimer::singleShot(0, this, [this, complaint] {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), asToolTip(complaint), this);
    });
}

} // namespace diorama
