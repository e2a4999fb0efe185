#pragma once

#include <QFrame>
#include <QImage>

class QAbstractButton;
class QLineEdit;

namespace diorama {

class ColorArea;

/// The small pop-up in which a colour is chosen: by eye, in hexadecimal, from the recent ones or with an eyedropper.
/// Enter or a click outside keeps the colour, and Esc takes it back. It deletes itself when it closes.
class ColorPicker : public QFrame {
    Q_OBJECT

public:
    ColorPicker(const QColor& color, QWidget& field);

    /// Opens it against its field, on the side where it covers least of the window's central widget.
    void popUp();

Q_SIGNALS:
    /// Emitted for each colour that the user tries.
    void previewed(const QColor& color);
    void closed(bool accepted);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* createRecentColors();
    /// Shows a colour in all the controls but the one that it came from, and previews it.
    void take(const QColor& color, const QWidget* source);
    void takeTyped(const QString& text);
    void setDropping(bool isDropping);
    void takeColorAt(QPoint globalPosition);

    QWidget& m_field;
    QColor m_color;
    bool m_hasChanged = false;
    bool m_isCancelled = false;
    ColorArea* m_area;
    QLineEdit* m_hex;
    QAbstractButton* m_eyedropper;
    /// The editor's window as it was when the eyedropper was taken, so that previews do not change what is picked.
    QImage m_windowPicture;
    QColor m_colorBeforeDropping;
};

} // namespace diorama
