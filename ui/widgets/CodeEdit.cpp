#include "ui/widgets/CodeEdit.h"

#include "ui/theme/Theme.h"

#include <QPainter>
#include <QRegularExpression>
#include <QSyntaxHighlighter>

namespace diorama {
namespace {

/// Its colours are middling, to be legible on both themes.
class GlslHighlighter final : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& text) override {
        static const std::pair<QRegularExpression, QRgb> rules[] = {
            {QRegularExpression(R"(\b\w+(?=\s*\())"), 0x4f9cf5},
            {QRegularExpression(R"(\b(void|bool|u?int|float|[biu]?vec[234]|mat[234](x[234])?|[iu]?sampler\w+)\b)"),
             0x1fab9e},
            {QRegularExpression(
                 R"(^\s*#\s*\w+|\b(in|out|inout|uniform|const|layout|flat|struct|if|else|for|while|do|switch|case|default|break|continue|return|discard|precision|gl_\w+)\b)"),
             0xb877e0},
            {QRegularExpression(R"(\b(true|false)\b|(?<![\w.])(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?)"), 0xd6893a}};
        for (const auto& [pattern, color] : rules)
            for (const QRegularExpressionMatch& match : pattern.globalMatch(text))
                setFormat(int(match.capturedStart()), int(match.capturedLength()), QColor(color));
        highlightComments(text);
    }

private:
    /// The block's state is 1 while a comment runs on past its end.
    void highlightComments(const QString& text) {
        static const QRegularExpression comment(R"(//.*|/\*.*?(\*/|$))");
        const QString lead = previousBlockState() == 1 ? "/*" : "";
        setCurrentBlockState(0);
        for (const QRegularExpressionMatch& match : comment.globalMatch(lead + text)) {
            const auto start = int(std::max<qsizetype>(match.capturedStart() - lead.size(), 0));
            setFormat(start, int(match.capturedEnd() - lead.size()) - start, QColor(0x7f8b7a));
            setCurrentBlockState(match.captured().startsWith("/*") && match.captured(1).isEmpty() ? 1 : 0);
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
        painter.setPen(m_mistakes.contains(block.blockNumber() + 1) ? axisColor(0) : palette().color(QPalette::Light));
        painter.drawText(QRectF(0, line.top(), m_gutter->width() - 4, line.height()), Qt::AlignRight,
                         QString::number(block.blockNumber() + 1));
    }
}

void CodeEdit::paintEvent(QPaintEvent* event) {
    QPlainTextEdit::paintEvent(event);
    QPainter painter(viewport());
    painter.setPen(axisColor(0));
    for (const auto& [number, message] : m_mistakes) {
        const QTextBlock block = document()->findBlockByNumber(number - 1);
        if (!block.isValid())
            continue;
        QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        line.setRight(viewport()->width());
        painter.fillRect(line, QColor(240, 89, 93, 40));
        painter.drawText(line.adjusted(fontMetrics().horizontalAdvance(block.text() + "    "), 0, 0, 0),
                         Qt::TextSingleLine, message);
    }
}

void CodeEdit::keyPressEvent(QKeyEvent* event) {
    static const QRegularExpression indent("^ *");
    if (event->key() == Qt::Key_Escape)
        clearFocus();
    else if (event->key() == Qt::Key_Tab)
        insertPlainText("    ");
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        insertPlainText('\n' +
                        indent.match(textCursor().block().text().left(textCursor().positionInBlock())).captured());
    else
        QPlainTextEdit::keyPressEvent(event);
}

} // namespace diorama
