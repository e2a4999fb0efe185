#include "ui/window/StartCard.h"

#include "core/platform/Files.h"
#include "ui/actions/Commands.h"
#include "ui/files/SceneFiles.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/PlainText.h"

#include <QAction>
#include <QBoxLayout>
#include <QEvent>
#include <QPainter>
#include <QToolButton>

namespace diorama {
namespace {

constexpr int recentPictureSide = 84;
constexpr int recentButtonWidth = 104;
constexpr int startCardMargin = 12;

/// A row of flat buttons that run commands, after a dim caption.
QBoxLayout* rowOfCommands(const QString& caption, const QList<QAction*>& actions) {
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    auto* label = new ElidedLabel(caption);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setFixedWidth(label->fontMetrics().horizontalAdvance('0') * 10);
    row->addWidget(label);
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setText(action->iconText());
        button->setIcon(action->icon());
        button->setAccessibleName(action->iconText());
        button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
        QObject::connect(button, &QToolButton::clicked, action, &QAction::trigger);
        row->addWidget(button);
    }
    row->addStretch();
    return row;
}

} // namespace

StartCard::StartCard(Workspace& workspace, SceneFiles& files, const Commands& commands, QWidget& viewports)
    : QWidget(&viewports), m_thumbnails(workspace.document) {
    setAccessibleName(tr("Start panel"));
    setAttribute(Qt::WA_NoMousePropagation);
    setAttribute(Qt::WA_DeleteOnClose);

    QBoxLayout* start =
        rowOfCommands(tr("Begin"), {commands["file.new"], commands["file.open"], commands["help.tutorial"]});
    QToolButton* closer = iconButton("close", tr("Close this panel"));
    connect(closer, &QToolButton::clicked, this, &QWidget::close);
    start->addWidget(closer);
    QList<QAction*> examples;
    for (const QString& id : commands.idsUnder("example."))
        examples.append(commands[id]);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(startCardMargin, 8, 8, 8);
    layout->setSpacing(4);
    layout->addLayout(start);
    layout->addLayout(rowOfCommands(tr("Examples"), examples));
    if (QLayout* recent = createRecentRow(files))
        layout->addLayout(recent);

    connect(&m_thumbnails, &Thumbnails::arrived, this, &StartCard::showThumbnails);
    connect(&workspace.document, &Document::changed, this, &QWidget::close);
    connect(&workspace.document, &Document::selectionChanged, this, &QWidget::close);
    viewports.installEventFilter(this);
    show();
    arrange();
}

QLayout* StartCard::createRecentRow(SceneFiles& files) {
    constexpr size_t maxShown = 6;
    std::vector<Tile> tiles;
    for (const QString& path : SceneFiles::recentFiles())
        if (const QString stamp = stampOf(path); !stamp.isEmpty() && tiles.size() < maxShown)
            tiles.push_back({.kind = TileKind::Scene, .name = baseNameOf(path), .path = path, .stamp = stamp});
    if (tiles.empty())
        return nullptr;

    QBoxLayout* row = rowOfCommands(tr("Recent"), {});
    for (const Tile& tile : tiles) {
        auto* button = new QToolButton;
        button->setText(asMenuText(fontMetrics().elidedText(tile.name, Qt::ElideMiddle, recentButtonWidth - 12)));
        button->setAccessibleName(tile.name);
        button->setToolTip(asToolTip(tile.path));
        button->setIcon(themedIcon("diorama"));
        button->setIconSize({recentPictureSide, recentPictureSide});
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setAutoRaise(true);
        button->setFixedWidth(recentButtonWidth);
        connect(button, &QToolButton::clicked, &files, [&files, path = tile.path] { files.take({path}); });
        // The row ends in a stretch.
        row->insertWidget(row->count() - 1, button);
        m_recent.emplace_back(tile, button);
    }
    m_thumbnails.want(tiles);
    return row;
}

void StartCard::showThumbnails() {
    for (const auto& [tile, button] : m_recent)
        if (const Thumbnail* thumbnail = m_thumbnails.find(tile); thumbnail && !thumbnail->picture.isNull())
            button->setIcon(thumbnail->picture);
}

void StartCard::arrange() {
    const QSize room = parentWidget()->size().shrunkBy({startCardMargin, 0, startCardMargin, startCardMargin});
    const int roomForRecent = room.width() - fontMetrics().horizontalAdvance('0') * 10 - 2 * startCardMargin;
    for (size_t index = 0; index < m_recent.size(); ++index)
        m_recent[index].second->setVisible(int(index + 1) * (recentButtonWidth + 2) <= roomForRecent);
    layout()->invalidate();
    const QSize size = sizeHint().boundedTo(room);
    setGeometry({QPoint((parentWidget()->width() - size.width()) / 2, room.height() - size.height()), size});
}

bool StartCard::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        arrange();
    return false;
}

void StartCard::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().color(QPalette::Midlight));
    painter.setBrush(palette().window());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

} // namespace diorama
