#pragma once

#include <QLabel>

class QMenu;
class QToolButton;

/// Qt guesses that text is rich, and gives `&` a meaning. These keep users' text as text.
namespace diorama {

QString asToolTip(const QString& text);
QString asMenuText(const QString& text);

/// One line of plain text that shortens itself to fit.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const QString& text = {}, QWidget* parent = nullptr);
    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// Dim, wrapping text that says what to do.
QLabel* hintLabel(const QString& text = {});

/// A flat button with only an icon; `name` is its tool tip and accessible name.
QToolButton* iconButton(const QString& icon, const QString& name);

void popUpUnder(QMenu& menu, const QWidget& button);

} // namespace diorama
