#include "ui/keyboard/ShortcutsByPlace.h"

#include "ui/keyboard/KeyPlaces.h"

#include <QAction>
#include <QApplication>
#include <QKeyEvent>
#include <QWidget>

namespace diorama {
namespace {

/// Whether the layout leaves the user no plain way to type the key that belongs in this place.
bool countsByPlace(const QKeyEvent& event) {
    const int place = keyByPlace(event);
    if (place == event.key())
        return false;
    if (QChar::isDigit(char32_t(place)))
        return !event.modifiers().testFlag(Qt::ShiftModifier);
    return event.key() < Qt::Key_Escape && QChar::isLetter(char32_t(event.key())) &&
           QChar::script(char32_t(event.key())) != QChar::Script_Latin;
}

} // namespace

ShortcutsByPlace::ShortcutsByPlace(QWidget& window) : m_window(window) {
    QCoreApplication::instance()->installEventFilter(this);
}

// A key that is a shortcut as it is typed never arrives as a key press.
bool ShortcutsByPlace::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    QWidget* focus = QApplication::focusWidget() ? QApplication::focusWidget() : &m_window;
    const auto& key = *static_cast<QKeyEvent*>(event);
    return watched == focus && focus->window() == &m_window && countsByPlace(key) && trigger(*focus, key);
}

bool ShortcutsByPlace::trigger(QWidget& focus, const QKeyEvent& event) {
    const QKeyCombination combination(event.modifiers(), Qt::Key(keyByPlace(event)));
    // As for any shortcut, a text field or a drag may keep the key for itself.
    QKeyEvent claim(QEvent::ShortcutOverride, combination.key(), event.modifiers(), event.nativeScanCode(), 0, 0,
                    event.text());
    claim.ignore();
    QCoreApplication::sendEvent(&focus, &claim);
    if (claim.isAccepted())
        return false;
    for (QAction* action : m_window.actions()) {
        if (action->isEnabled() && action->shortcuts().contains(QKeySequence(combination))) {
            action->trigger();
            return true;
        }
    }
    return false;
}

} // namespace diorama
