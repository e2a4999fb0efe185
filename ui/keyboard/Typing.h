#pragma once

#include <QObject>

/// Text in a field belongs to the object that it was typed for, so it must be handed over before anything else happens.
namespace diorama {

/// Makes a field that is being typed in hand over its value.
void finishTyping();

/// Whether a one-line field holds text that it has not handed over.
bool isTypingUnfinished();

/// While this lives, a click anywhere else finishes typing, also on controls that never take the focus.
/// And Space works the button or box that has the focus, although it is a shortcut too.
class TypingGuard : public QObject {
public:
    TypingGuard();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace diorama
