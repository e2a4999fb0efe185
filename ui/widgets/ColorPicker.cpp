#include "ui/widgets/ColorPicker.h"

#include "ui/widgets/ColorArea.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMainWindow>
#include <QMouseEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QScreen>
#include <QSettings>
#include <QToolButton>

namespace diorama {
namespace {

constexpr const char* recentColorsSetting = "colors/recent";
constexpr qsizetype maxRecentColors = 9;

class RecentColorButton final : public QAbstractButton {
public:
    explicit RecentColorButton(const QColor& color) : m_color(color) {
        setAccessibleName(color.name().toUpper());
        setToolTip(accessibleName());
        setFixedSize(18, 18);
        setFocusPolicy(Qt::TabFocus);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(palette().color(hasFocus() ? QPalette::Link : QPalette::Midlight));
        painter.setBrush(m_color);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    }

private:
    QColor m_color;
};

void rememberColor(const QColor& color) {
    QStringList recent = QSettings().value(recentColorsSetting).toStringList();
    recent.removeAll(color.name());
    recent.prepend(color.name());
    QSettings().setValue(recentColorsSetting, recent.mid(0, maxRecentColors));
}

/// The main window that a widget belongs to, even from a floating panel or a dialog.
QWidget& outermostWindowOf(QWidget& widget) {
    QWidget* outermost = &widget;
    while (outermost->parentWidget())
        outermost = outermost->parentWidget();
    return *outermost;
}

QRect placeOnScreen(const QWidget& widget) {
    return {widget.mapToGlobal(QPoint()), widget.size()};
}

} // namespace

ColorPicker::ColorPicker(const QColor& color, QWidget& field)
    : QFrame(&field, Qt::Popup), m_field(field), m_color(color), m_area(new ColorArea),
      m_hex(new QLineEdit(color.name().toUpper())), m_eyedropper(iconButton("eyedropper", tr("Pick from the screen"))) {
    setAccessibleName(tr("Colour picker"));
    setAttribute(Qt::WA_DeleteOnClose);
    // The click that closes it must not also select something in the viewport, or open it again.
    setAttribute(Qt::WA_NoMouseReplay);
    // It has the colour of the panel behind it, so it needs an edge that stands out.
    setFrameStyle(Box | Plain);
    setForegroundRole(QPalette::PlaceholderText);
    m_area->setColor(color);
    m_hex->setAccessibleName(tr("Hexadecimal"));
    m_eyedropper->setCheckable(true);

    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(m_hex, 1);
    row->addWidget(m_eyedropper);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 8);
    layout->setSpacing(8);
    layout->addWidget(m_area);
    layout->addLayout(row);
    layout->addLayout(createRecentColors());

    connect(m_area, &ColorArea::picked, this, [this](const QColor& picked) { take(picked, m_area); });
    connect(m_hex, &QLineEdit::textEdited, this, &ColorPicker::takeTyped);
    connect(m_eyedropper, &QAbstractButton::clicked, this, &ColorPicker::setDropping);
}

QLayout* ColorPicker::createRecentColors() {
    auto* row = new QHBoxLayout;
    row->setSpacing(3);
    for (const QString& name : QSettings().value(recentColorsSetting).toStringList().mid(0, maxRecentColors)) {
        const QColor color(name);
        auto* button = new RecentColorButton(color);
        connect(button, &QAbstractButton::clicked, this, [this, color] { take(color, nullptr); });
        row->addWidget(button);
    }
    row->addStretch();
    return row;
}

void ColorPicker::popUp() {
    adjustSize();
    const QRect field = placeOnScreen(m_field);
    const QRect screen = m_field.screen()->availableGeometry();
    const auto* window = qobject_cast<const QMainWindow*>(&outermostWindowOf(m_field));
    const QRect picture = window && window->centralWidget() ? placeOnScreen(*window->centralWidget()) : QRect();

    constexpr int gap = 3;
    std::vector<QRect> places;
    for (const int top : {field.bottom() + 1 + gap, field.top() - gap - height()})
        for (const int left : {field.right() + 1 - width(), field.left()})
            places.emplace_back(QPoint(std::max(screen.left(), std::min(left, screen.right() + 1 - width())), top),
                                size());
    const auto areaOf = [](const QRect& rectangle) { return rectangle.width() * rectangle.height(); };
    const auto badness = [&](const QRect& place) {
        const int offScreen = areaOf(place) - areaOf(place & screen);
        return std::pair(offScreen, areaOf(place & picture));
    };
    move(std::ranges::min(places, {}, badness).topLeft());
    show();
    m_hex->setFocus();
    m_hex->selectAll();
}

void ColorPicker::take(const QColor& color, const QWidget* source) {
    m_color = color;
    m_hasChanged = true;
    if (source != m_area)
        m_area->setColor(color);
    if (source != m_hex) {
        m_hex->setText(color.name().toUpper());
        m_hex->selectAll();
    }
    Q_EMIT previewed(color);
}

void ColorPicker::takeTyped(const QString& text) {
    static const QRegularExpression hexadecimal("^\\s*#?([0-9A-Fa-f]{3}|[0-9A-Fa-f]{6})\\s*$");
    if (const QRegularExpressionMatch match = hexadecimal.match(text); match.hasMatch())
        take(QColor('#' + match.captured(1)), m_hex);
}

// A pop-up gets the mouse wherever it is on the screen, so the eyedropper needs no window of its own.
void ColorPicker::setDropping(bool isDropping) {
    m_eyedropper->setChecked(isDropping);
    setMouseTracking(isDropping);
    m_windowPicture = isDropping ? outermostWindowOf(m_field).grab().toImage() : QImage();
    m_colorBeforeDropping = m_color;
    if (isDropping)
        QGuiApplication::setOverrideCursor(Qt::CrossCursor);
    else
        QGuiApplication::restoreOverrideCursor();
}

void ColorPicker::takeColorAt(QPoint globalPosition) {
    const QWidget& window = outermostWindowOf(m_field);
    const QPoint pixel = window.mapFromGlobal(globalPosition) * m_windowPicture.devicePixelRatio();
    if (m_windowPicture.valid(pixel)) {
        take(QColor(m_windowPicture.pixel(pixel)), nullptr);
        return;
    }
    // Wayland does not let a program see other windows, and gives a null picture.
    QScreen* screen = QGuiApplication::screenAt(globalPosition);
    const QPoint place = screen ? globalPosition - screen->geometry().topLeft() : QPoint();
    if (const QImage seen = screen ? screen->grabWindow(0, place.x(), place.y(), 1, 1).toImage() : QImage();
        !seen.isNull())
        take(QColor(seen.pixel(0, 0)), nullptr);
}

void ColorPicker::mouseMoveEvent(QMouseEvent* event) {
    if (m_eyedropper->isChecked() && !rect().contains(event->pos()))
        takeColorAt(event->globalPosition().toPoint());
}

void ColorPicker::mousePressEvent(QMouseEvent* event) {
    if (!m_eyedropper->isChecked() || rect().contains(event->pos())) {
        QFrame::mousePressEvent(event);
        return;
    }
    takeColorAt(event->globalPosition().toPoint());
    setDropping(false);
}

void ColorPicker::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Escape && m_eyedropper->isChecked()) {
        take(m_colorBeforeDropping, nullptr);
        setDropping(false);
    } else if (key == Qt::Key_Escape || key == Qt::Key_Return || key == Qt::Key_Enter) {
        m_isCancelled = key == Qt::Key_Escape;
        close();
    }
}

void ColorPicker::hideEvent(QHideEvent* /*event*/) {
    if (m_eyedropper->isChecked())
        setDropping(false);
    if (m_hasChanged && !m_isCancelled)
        rememberColor(m_color);
    Q_EMIT closed(!m_isCancelled);
}

} // namespace diorama
