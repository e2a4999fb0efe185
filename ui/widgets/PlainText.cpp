#include "ui/widgets/PlainText.h"

#include "ui/theme/ThemedIcon.h"

#include <QMenu>
#include <QPainter>
#include <QToolButton>

namespace diorama {

QString asToolTip(const QString& text) {
    return text.isEmpty() ? QString() : "<qt>" + text.toHtmlEscaped() + "</qt>";
}

QString asMenuText(const QString& text) {
    return text.simplified().replace('&', "&&");
}

ElidedLabel::ElidedLabel(const QString& text, QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setText(text);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    const QRect area = contentsRect();
    QPainter(this).drawText(area, int(alignment()) | Qt::TextSingleLine,
                            fontMetrics().elidedText(text(), Qt::ElideRight, area.width()));
}

QLabel* hintLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setContentsMargins(10, 8, 10, 8);
    return label;
}

QToolButton* iconButton(const QString& icon, const QString& name) {
    auto* button = new QToolButton;
    button->setIcon(themedIcon(icon));
    button->setIconSize({16, 16});
    button->setAutoRaise(true);
    button->setToolTip(name);
    button->setAccessibleName(name);
    return button;
}

void popUpUnder(QMenu& menu, const QWidget& button) {
    menu.popup(button.mapToGlobal(button.rect().bottomLeft()));
}

} // namespace diorama
