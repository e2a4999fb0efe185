#include "ui/widgets/NoticeBar.h"

#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/PlainText.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace diorama {

namespace {

constexpr int noticeIconSide = 18;

} // namespace

NoticeBar::NoticeBar(const QString& name, QString icon, QWidget* parent)
    : QWidget(parent), m_layout(new QHBoxLayout(this)), m_text(new ElidedLabel), m_icon(std::move(icon)) {
    setAccessibleName(name);
    setAttribute(Qt::WA_NoMousePropagation);
    m_layout->setContentsMargins(noticeIconSide + 18, 6, 6, 6);
    m_layout->setSpacing(6);
    m_layout->addWidget(m_text, 1);
    m_layout->addSpacing(6);
    parent->installEventFilter(this);
    hide();
}

void NoticeBar::addButton(const QString& text, const std::function<void()>& onClick) {
    auto* button = new QPushButton(text);
    button->setAccessibleName(text);
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QPushButton::clicked, this, onClick);
    m_layout->addWidget(button);
}

void NoticeBar::setText(const QString& text) {
    if (text == m_text->text())
        return;
    m_text->setText(text);
    m_text->setToolTip(asToolTip(text));
    setVisible(!text.isEmpty());
    arrangeAll();
}

QString NoticeBar::text() const {
    return m_text->text();
}

bool NoticeBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        arrangeAll();
    return false;
}

void NoticeBar::arrangeAll() const {
    constexpr int margin = 10;
    const QWidget& area = *parentWidget();
    int bottom = area.height() - margin;
    for (NoticeBar* bar : area.findChildren<NoticeBar*>(Qt::FindDirectChildrenOnly)) {
        if (bar->isHidden())
            continue;
        bar->m_layout->invalidate();
        const QSize size = bar->sizeHint().boundedTo({area.width() - 2 * margin, area.height()});
        bar->setGeometry({QPoint((area.width() - size.width()) / 2, bottom - size.height()), size});
        bar->raise();
        bottom -= size.height() + margin / 2;
    }
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette().link(), 1.5));
    painter.setBrush(palette().window());
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 5, 5);
    themedIcon(m_icon, palette().color(QPalette::Link))
        .paint(&painter, {11, (height() - noticeIconSide) / 2, noticeIconSide, noticeIconSide});
}

} // namespace diorama
