#include "ui/widgets/Section.h"

#include "core/Text.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/PlainText.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QPainter>
#include <QSettings>

namespace diorama {
namespace {

/// The title bar of a section. It is checked while the section is unfolded.
class Heading final : public QAbstractButton {
public:
    explicit Heading(const QString& title) {
        setText(title);
        setAccessibleName(Text::tr("%1 section").arg(title));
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

Section::Section(const QString& title, QWidget* parent) : QWidget(parent), m_heading(new Heading(title)) {
    auto* body = new QWidget;
    m_rows = new QVBoxLayout(body);
    m_rows->setContentsMargins(10, 6, 5, 8);
    m_rows->setSpacing(4);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 1);
    layout->setSpacing(0);
    layout->addWidget(m_heading);
    layout->addWidget(body);
    m_heading->setVisible(!title.isEmpty());
    connect(m_heading, &QAbstractButton::toggled, body, &QWidget::setVisible);
}

void Section::startFolded(const QString& settingsKey) {
    const QString key = "unfolded/" + settingsKey;
    m_heading->setChecked(QSettings().value(key).toBool());
    connect(m_heading, &QAbstractButton::toggled, this, [key](bool isOpen) { QSettings().setValue(key, isOpen); });
}

void Section::addToLabel(QWidget& row, QWidget* button) {
    auto* line = static_cast<QBoxLayout*>(row.layout());
    QWidget* label = line->itemAt(0)->widget();
    constexpr int buttonWidth = 16;
    button->setFixedSize(buttonWidth, label->maximumHeight());
    label->setFixedWidth(label->maximumWidth() - buttonWidth - line->spacing());
    line->insertWidget(1, button, 0, Qt::AlignTop);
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
