#pragma once

#include <QPlainTextEdit>

#include <map>

namespace diorama {

/// An editor of fixed-width text, with line numbers and with mistakes shown at their lines.
class CodeEdit : public QPlainTextEdit {
public:
    explicit CodeEdit(bool highlightsGlsl, QWidget* parent = nullptr);

    /// Sets the message to show at each line. Lines count from 1.
    void setMistakes(std::map<int, QString> mistakes);
    const std::map<int, QString>& mistakes() const { return m_mistakes; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void paintNumbers();
    void fitGutter();

    QWidget* m_gutter; ///< The strip at the left that holds the line numbers.
    std::map<int, QString> m_mistakes;
};

} // namespace diorama
