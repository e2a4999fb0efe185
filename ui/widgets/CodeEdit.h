#pragma once

#include <QPlainTextEdit>

#include <map>

namespace diorama {

/// Fixed-width text with line numbers, and mistakes shown at their lines.
class CodeEdit : public QPlainTextEdit {
public:
    explicit CodeEdit(bool highlightsGlsl, QWidget* parent = nullptr);

    /// By line, from 1.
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

    QWidget* m_gutter;
    std::map<int, QString> m_mistakes;
};

} // namespace diorama
