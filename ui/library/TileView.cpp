#include "ui/library/TileView.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace diorama {

TileView::TileView(TileModel& model, Thumbnails& thumbnails)
    : m_model(model), m_thumbnails(thumbnails), m_painter(new TilePainter(model, thumbnails, this)) {
    setAccessibleName(tr("Library"));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setSelectionMode(ExtendedSelection);
    setSelectionRectVisible(true);
    setDragDropMode(DragOnly);
    setEditTriggers(NoEditTriggers);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFrameShape(NoFrame);
    viewport()->setAttribute(Qt::WA_Hover);
    setItemDelegate(m_painter);
    // This comes before setModel(), so that the selection is noted before the view hears of the reset.
    connect(&model, &QAbstractItemModel::modelAboutToBeReset, this, [this] {
        m_selectedIds.clear();
        for (const Tile& tile : selectedTiles())
            m_selectedIds.insert(tile.id());
    });
    setModel(&model);
    connect(&model, &QAbstractItemModel::modelReset, this, &TileView::restoreSelection);

    m_askTimer.setSingleShot(true);
    m_askTimer.setInterval(30);
    connect(&m_askTimer, &QTimer::timeout, this, &TileView::askForThumbnails);
    connect(&model, &TileModel::refreshed, viewport(), qOverload<>(&QWidget::update));
    connect(&thumbnails, &Thumbnails::arrived, viewport(), qOverload<>(&QWidget::update));
    connect(this, &QListView::clicked, this, [this](const QModelIndex& index) { m_clicked = index; });
}

std::vector<Tile> TileView::selectedTiles() const {
    QModelIndexList indexes = selectedIndexes();
    std::sort(indexes.begin(), indexes.end());
    std::vector<Tile> tiles;
    for (const QModelIndex& index : indexes)
        tiles.push_back(m_model.tileAt(index.row()));
    return tiles;
}

void TileView::restoreSelection() {
    QItemSelection selection;
    for (int row = 0; row < m_model.rowCount() && !m_selectedIds.isEmpty(); ++row)
        if (m_selectedIds.remove(m_model.tileAt(row).id()))
            selection.select(m_model.index(row), m_model.index(row));
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

void TileView::setEmptyText(const QString& text) {
    m_emptyText = text;
    viewport()->update();
}

void TileView::askForThumbnails() {
    if (!isVisible())
        return;
    // The tiles in sight come first, and then those that scrolling by a page would show.
    const int rowHeight = m_painter->tileSize.height();
    const int first = verticalOffset() / rowHeight * m_columns;
    const int page = (viewport()->height() / rowHeight + 2) * m_columns;
    std::vector<Tile> tiles;
    for (int row = first; row < std::min(first + 2 * page, m_model.rowCount()); ++row)
        tiles.push_back(m_model.tileAt(row));
    for (int row = std::min(first, m_model.rowCount()) - 1; row >= std::max(first - page, 0); --row)
        tiles.push_back(m_model.tileAt(row));
    m_thumbnails.want(std::move(tiles));
}

void TileView::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    if (!m_askTimer.isActive())
        m_askTimer.start();
    if (m_model.rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(viewport()->rect().adjusted(10, 4, -10, -4), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
}

void TileView::resizeEvent(QResizeEvent* event) {
    // QListView leaves room for the scroll bar whether it shows or not.
    const QFontMetrics metrics(tileFont(font()));
    const int leastWidth = metrics.height() * 5;
    const int room = std::max(
        width() - style()->pixelMetric(QStyle::PM_ScrollBarExtent, nullptr, verticalScrollBar()) - 2, leastWidth);
    m_columns = room / leastWidth;
    const QSize size(room / m_columns, leastWidth * 7 / 8 + 2 * metrics.height());
    if (size != gridSize()) {
        m_painter->tileSize = size;
        setGridSize(size);
    }
    QListView::resizeEvent(event);
}

void TileView::updateGeometries() {
    QListView::updateGeometries();
    // A notch of the wheel is three steps, and so one row.
    verticalScrollBar()->setSingleStep(m_painter->tileSize.height() / 3);
}

void TileView::hideEvent(QHideEvent* event) {
    m_thumbnails.want({});
    QListView::hideEvent(event);
}

void TileView::mouseReleaseEvent(QMouseEvent* event) {
    m_clicked = QModelIndex();
    QListView::mouseReleaseEvent(event);
    if (m_clicked.isValid() && event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier)
        Q_EMIT chosen(Tile(m_model.tileAt(m_clicked.row())));
}

void TileView::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid())
        Q_EMIT chosen(Tile(m_model.tileAt(currentIndex().row())));
    else
        QListView::keyPressEvent(event);
}

} // namespace diorama
