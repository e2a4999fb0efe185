#include "ui/keyboard/Typing.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPlainTextEdit>

namespace diorama {

void finishTyping() {
    QWidget* field = QApplication::focusWidget();
    if (qobject_cast<QLineEdit*>(field) || qobject_cast<QPlainTextEdit*>(field))
        field->clearFocus();
}

bool isTypingUnfinished() {
    const auto* field = qobject_cast<QLineEdit*>(QApplication::focusWidget());
    return field && field->isModified();
}

TypingGuard::TypingGuard() {
    QCoreApplication::instance()->installEventFilter(this);
}

bool TypingGuard::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space &&
        (qobject_cast<QAbstractButton*>(watched) || qobject_cast<QComboBox*>(watched))) {
        event->accept();
        return true;
    }
    if (event->type() != QEvent::MouseButtonPress || !watched->isWidgetType() || QApplication::activePopupWidget() ||
        QApplication::activeModalWidget())
        return false;
    const QWidget* field = QApplication::focusWidget();
    if (field &&
        !field->rect().contains(field->mapFromGlobal(static_cast<QMouseEvent*>(event)->globalPosition().toPoint())))
        finishTyping();
    return false;
}

} // namespace diorama
