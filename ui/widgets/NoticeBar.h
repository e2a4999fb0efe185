#pragma once

#include <QWidget>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace diorama {

/// A line of plain text with buttons, which floats at the bottom of its parent, in the middle. Bars that are shown at
/// the same time stand one above another.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    /// It starts hidden. `name` is its accessible name.
    NoticeBar(const QString& name, QString icon, QWidget* parent);

    void addButton(const QString& text, const std::function<void()>& onClick);

    /// Shows the bar with that text, or hides it if the text is empty.
    void setText(const QString& text);
    QString text() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// Lays out all the parent's bars.
    void arrangeAll() const;

    QHBoxLayout* m_layout;
    QLabel* m_text;
    QString m_icon;
};

} // namespace diorama
