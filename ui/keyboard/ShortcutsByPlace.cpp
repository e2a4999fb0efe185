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
    // Qt numbers the keys that type nothing from Key_Escape up. The others have the code of their character.
    const bool typesCharacter = event.key() < Qt::Key_Escape;
    return typesCharacter && QChar::isLetter(char32_t(event.key())) &&
           QChar::script(char32_t(event.key())) != QChar::Script_Latin;
}

} // namespace

ShortcutsByPlace::ShortcutsByPlace(QWidget& window) : m_window(window) {
    QCoreApplication::instance()->installEventFilter(this);
}

// Qt has already tried the key as it was typed: if that had been a shortcut, no key press would arrive here.
bool ShortcutsByPlace::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    QWidget* focus = QApplication::focusWidget() ? QApplication::focusWidget() : &m_window;
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (watched != focus || focus->window() != &m_window || !countsByPlace(key))
        return false;
    return trigger(*focus, key);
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
