#pragma once

#include <QLabel>

class QMenu;
class QToolButton;

/// Qt guesses that text is rich, and gives `&` a meaning. These keep users' text as text.
namespace diorama {

/// Escapes a text for a tool tip, in which Qt would otherwise take anything like HTML for markup.
QString asToolTip(const QString& text);
/// Escapes a text for a menu item, in which Qt would otherwise take `&` to mark a mnemonic.
QString asMenuText(const QString& text);

/// One line of plain text that shortens itself to fit.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const QString& text = {}, QWidget* parent = nullptr);
    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// Makes a label of dim, wrapping text, for telling the user what to do.
QLabel* hintLabel(const QString& text = {});

/// Makes a flat button with only an icon. `name` is its tool tip and its accessible name.
QToolButton* iconButton(const QString& icon, const QString& name);

/// Opens a menu just below a button, and returns at once.
void popUpUnder(QMenu& menu, const QWidget& button);

} // namespace diorama
