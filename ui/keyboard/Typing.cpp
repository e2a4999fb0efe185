#include "ui/keyboard/Typing.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPlainTextEdit>

namespace diorama {

namespace {

bool isSpaceForControl(const QObject* watched, const QKeyEvent& event) {
    return event.key() == Qt::Key_Space &&
           (qobject_cast<const QAbstractButton*>(watched) || qobject_cast<const QComboBox*>(watched));
}

void finishTypingIfOutside(const QMouseEvent& press) {
    if (QApplication::activePopupWidget() || QApplication::activeModalWidget())
        return;
    const QWidget* field = QApplication::focusWidget();
    if (field && !field->rect().contains(field->mapFromGlobal(press.globalPosition().toPoint())))
        finishTyping();
}

} // namespace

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
    if (event->type() == QEvent::ShortcutOverride && isSpaceForControl(watched, *static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::MouseButtonPress && watched->isWidgetType())
        finishTypingIfOutside(*static_cast<QMouseEvent*>(event));
    return false;
}

} // namespace diorama
