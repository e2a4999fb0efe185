#pragma once

#include <QObject>

class QKeyEvent;

namespace diorama {

/// Lets a window's shortcuts work on layouts that do not type them. A French keyboard types its digits only with
/// Shift, and a Russian one has no Latin letters. Such a key counts as the one that a US keyboard has in its place.
class ShortcutsByPlace : public QObject {
public:
    explicit ShortcutsByPlace(QWidget& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Runs the action whose shortcut has the key in this place, and says whether there was one.
    bool trigger(QWidget& focus, const QKeyEvent& event);

    QWidget& m_window;
};

} // namespace diorama
