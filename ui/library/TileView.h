#pragma once

#include "ui/library/TilePainter.h"

#include <QListView>

namespace diorama {

/// The grid of tiles. It asks for the thumbnails of those in sight, and keeps its selection when the list changes.
class TileView : public QListView {
    Q_OBJECT

public:
    TileView(TileModel& model, Thumbnails& thumbnails);

    /// In the order of the list.
    std::vector<Tile> selectedTiles() const;
    /// What to show while there are no tiles.
    void setEmptyText(const QString& text);

Q_SIGNALS:
    /// The user clicked one tile with no modifier, or pressed Enter on it.
    void chosen(const diorama::Tile& tile);
    /// The user began to drag the selected tiles.
    void dragStarted();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void startDrag(Qt::DropActions /*actions*/) override { Q_EMIT dragStarted(); }
    void updateGeometries() override;

private:
    void askForThumbnails();
    void restoreSelection();

    const TileModel& m_model;
    Thumbnails& m_thumbnails;
    TilePainter* m_painter;
    QString m_emptyText;
    QSet<QString> m_selectedIds;     ///< Noted while the model is reset.
    QPersistentModelIndex m_clicked; ///< Set by the release of a button that ends a click.
    int m_columns = 1;
    QTimer m_askTimer;
};

} // namespace diorama
