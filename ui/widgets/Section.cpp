#include "ui/widgets/Section.h"

#include "core/Text.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/PlainText.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QPainter>

namespace diorama {
namespace {

/// The title bar of a section. It is checked while the section is unfolded.
class Heading final : public QAbstractButton {
public:
    explicit Heading(const QString& title) {
        setText(title);
        setCheckable(true);
        setChecked(true);
        setFocusPolicy(Qt::TabFocus);
    }

    QSize sizeHint() const override { return {0, fontMetrics().height() + 10}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), hasFocus() ? palette().highlight() : palette().alternateBase());
        themedIcon(isChecked() ? "expanded" : "collapsed").paint(&painter, {6, (height() - 16) / 2, 16, 16});
        QFont bold = font();
        bold.setWeight(QFont::DemiBold);
        painter.setFont(bold);
        painter.drawText(rect().adjusted(25, 0, 0, 0), Qt::AlignVCenter, text());
    }
};

} // namespace

Section::Section(const QString& title, QWidget* parent) : QWidget(parent) {
    auto* heading = new Heading(title);
    auto* body = new QWidget;
    m_rows = new QVBoxLayout(body);
    m_rows->setContentsMargins(10, 6, 5, 8);
    m_rows->setSpacing(4);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 1);
    layout->setSpacing(0);
    layout->addWidget(heading);
    layout->addWidget(body);
    heading->setVisible(!title.isEmpty());
    connect(heading, &QAbstractButton::toggled, body, &QWidget::setVisible);
}

QWidget* Section::addRow(const QString& label, const QString& hint, QWidget* editor) {
    auto* name = new ElidedLabel(label);
    // Each translation gives this sample text the length that its labels need.
    name->setFixedSize(fontMetrics().horizontalAdvance(Text::tr("Vertex colours", "sets the width of the labels")) + 4,
                       fontMetrics().height() + 7);
    name->setToolTip(asToolTip(hint.isEmpty() ? label : hint));
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(name, 0, Qt::AlignTop);
    layout->addWidget(editor, 1);
    m_rows->addWidget(row);
    return row;
}

} // namespace diorama
