#include "ui/widgets/Floating.h"

#include "core/Text.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QFrame>
#include <QGuiApplication>
#include <QMouseEvent>
#include <QScreen>
#include <QToolButton>

namespace diorama {
namespace {

/// Moves the top left corner of a rectangle of that size so that it lies inside `room`.
QPoint keptWithin(const QRect& room, QPoint corner, QSize size) {
    return {std::max(room.left(), std::min(corner.x(), room.right() - size.width())),
            std::max(room.top(), std::min(corner.y(), room.bottom() - size.height()))};
}

/// Stands in for a window's frame: a title to drag it by, and a button that closes it.
class Card final : public QFrame {
public:
    Card(QWidget& content, QWidget& window) : QFrame(&window) {
        setFrameShape(StyledPanel);
        setAutoFillBackground(true);
        QToolButton* closer = iconButton("close", Text::tr("Close this panel"));
        closer->setFocusPolicy(Qt::NoFocus);
        auto* heading = new QHBoxLayout;
        heading->setContentsMargins(10, 3, 2, 0);
        heading->addWidget(new ElidedLabel(content.windowTitle()), 1);
        heading->addWidget(closer);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->setSizeConstraint(QLayout::SetFixedSize);
        layout->addLayout(heading);

        // The card becomes the content's parent, but the content must still be destroyed with its original parent.
        connect(content.parent(), &QObject::destroyed, this, [this] { delete this; });
        content.setParent(this, Qt::Widget);
        layout->addWidget(&content);
        content.show();
        connect(closer, &QToolButton::clicked, &content, &QWidget::close);
        connect(&content, &QObject::destroyed, this, &QObject::deleteLater);
    }

protected:
    void mousePressEvent(QMouseEvent* event) override {
        m_grabbed = event->pos();
        raise();
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        move(keptWithin(parentWidget()->rect(), pos() + event->pos() - m_grabbed, size()));
    }

private:
    QPoint m_grabbed;
};

} // namespace

bool canPlaceWindows() {
    return !QGuiApplication::platformName().startsWith("wayland") &&
           qEnvironmentVariableIsEmpty("DIORAMA_EMBED_PANELS");
}

void showFloating(QWidget& content, const QWidget& anchor, QPoint corner) {
    if (canPlaceWindows()) {
        constexpr int titleBarHeight = 40;
        content.adjustSize();
        content.move(keptWithin(anchor.screen()->availableGeometry(), anchor.mapToGlobal(corner),
                                content.size() + QSize(0, titleBarHeight)));
        content.show();
        return;
    }
    QWidget& window = *anchor.window();
    auto* card = new Card(content, window);
    card->show();
    card->move(keptWithin(window.rect(), anchor.mapTo(&window, corner), card->size()));
}

} // namespace diorama
