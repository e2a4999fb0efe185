#pragma once

#include <QObject>

namespace diorama {

/// Makes the field that is being typed in apply its text, by taking the focus from it. Call this before anything that
/// may change the selection, since the text belongs to the object that it was typed for.
void finishTyping();

/// Whether the focus is in a one-line field whose text has been changed and not yet applied.
bool isTypingUnfinished();

/// An event filter on the whole application. It makes a click outside a field finish the typing there, even a click on
/// a control that never takes the focus. It also lets Space work the button or combo box that has the focus, although
/// Space is a shortcut too.
class TypingGuard : public QObject {
public:
    TypingGuard();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace diorama
