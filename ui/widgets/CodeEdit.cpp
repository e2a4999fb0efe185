#include "ui/widgets/CodeEdit.h"

#include "ui/theme/Theme.h"

#include <QPainter>
#include <QRegularExpression>
#include <QSyntaxHighlighter>

namespace diorama {
namespace {

constexpr auto codeIndentStep = "    ";

/// Colours GLSL source. The colours are of middle brightness, so that they are legible in both themes.
class GlslHighlighter final : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& text) override {
        static const QRegularExpression calls(R"(\b\w+(?=\s*\())");
        static const QRegularExpression types(
            R"(\b(void|bool|u?int|float|[biu]?vec[234]|mat[234](x[234])?|[iu]?sampler\w+)\b)");
        static const QRegularExpression keywords(
            R"(^\s*#\s*\w+|\b(in|out|inout|uniform|const|layout|flat|struct|if|else|for|while|do|switch|case|)"
            R"(default|break|continue|return|discard|precision|gl_\w+)\b)");
        static const QRegularExpression literals(R"(\b(true|false)\b|(?<![\w.])(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?)");
        // Where several match, the last one wins.
        highlight(text, calls, 0x4f9cf5);
        highlight(text, types, 0x1fab9e);
        highlight(text, keywords, 0xb877e0);
        highlight(text, literals, 0xd6893a);
        highlightComments(text);
    }

private:
    /// How a line ends, which Qt keeps for the highlighting of the next.
    enum LineEnd { InCode, InComment };

    void highlight(const QString& text, const QRegularExpression& pattern, QRgb color) {
        for (const QRegularExpressionMatch& match : pattern.globalMatch(text))
            setFormat(int(match.capturedStart()), int(match.capturedLength()), QColor(color));
    }

    void highlightComments(const QString& text) {
        static const QRegularExpression comment(R"(//.*|/\*.*?(\*/|$))");
        // A comment that runs on from the line above is matched as if it were opened again here.
        const QString opener = previousBlockState() == InComment ? "/*" : "";
        setCurrentBlockState(InCode);
        for (const QRegularExpressionMatch& match : comment.globalMatch(opener + text)) {
            const auto start = int(std::max<qsizetype>(match.capturedStart() - opener.size(), 0));
            const auto end = int(match.capturedEnd() - opener.size());
            setFormat(start, end - start, QColor(0x7f8b7a));
            const bool isLeftOpen = match.captured().startsWith("/*") && match.captured(1).isEmpty();
            setCurrentBlockState(isLeftOpen ? InComment : InCode);
        }
    }
};

} // namespace

CodeEdit::CodeEdit(bool highlightsGlsl, QWidget* parent) : QPlainTextEdit(parent), m_gutter(new QWidget(this)) {
    QFont fixed("DejaVu Sans Mono");
    fixed.setStyleHint(QFont::Monospace);
    fixed.setPointSizeF(font().pointSizeF());
    setFont(fixed);
    setLineWrapMode(NoWrap);
    setFrameShape(NoFrame);
    setTabChangesFocus(!highlightsGlsl);
    setAcceptDrops(false);
    if (highlightsGlsl)
        new GlslHighlighter(document());
    m_gutter->installEventFilter(this);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEdit::fitGutter);
}

void CodeEdit::setMistakes(std::map<int, QString> mistakes) {
    m_mistakes = std::move(mistakes);
    viewport()->update();
    m_gutter->update();
}

void CodeEdit::fitGutter() {
    // There is always room for two digits, so that the text does not jump at the tenth line.
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 10))) + 10;
    setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(0, 0, width, height());
}

void CodeEdit::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    fitGutter();
}

bool CodeEdit::eventFilter(QObject* watched, QEvent* event) {
    if (watched == m_gutter && event->type() == QEvent::Paint)
        paintNumbers();
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEdit::paintNumbers() {
    QPainter painter(m_gutter);
    painter.fillRect(m_gutter->rect(), palette().base());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        if (line.top() > viewport()->height())
            break;
        const int number = block.blockNumber() + 1;
        painter.setPen(m_mistakes.contains(number) ? QColor(errorColor) : palette().color(QPalette::Light));
        painter.drawText(QRectF(0, line.top(), m_gutter->width() - 4, line.height()), Qt::AlignRight,
                         QString::number(number));
    }
}

void CodeEdit::paintEvent(QPaintEvent* event) {
    QPlainTextEdit::paintEvent(event);
    QPainter painter(viewport());
    painter.setPen(QColor(errorColor));
    QColor tint(errorColor);
    tint.setAlpha(40);
    for (const auto& [number, message] : m_mistakes) {
        const QTextBlock block = document()->findBlockByNumber(number - 1);
        if (!block.isValid())
            continue;
        QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        line.setRight(viewport()->width());
        painter.fillRect(line, tint);
        painter.drawText(line.adjusted(fontMetrics().horizontalAdvance(block.text() + codeIndentStep), 0, 0, 0),
                         Qt::TextSingleLine, message);
    }
}

void CodeEdit::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Escape: clearFocus(); break;
    case Qt::Key_Tab: insertPlainText(codeIndentStep); break;
    case Qt::Key_Return:
    case Qt::Key_Enter: {
        // The new line is indented like the present one.
        static const QRegularExpression leadingSpaces("^ *");
        const QString beforeCursor = textCursor().block().text().left(textCursor().positionInBlock());
        insertPlainText('\n' + leadingSpaces.match(beforeCursor).captured());
        break;
    }
    default: QPlainTextEdit::keyPressEvent(event);
    }
}

} // namespace diorama
