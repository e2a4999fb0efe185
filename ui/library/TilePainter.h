#pragma once

#include "ui/library/Thumbnails.h"
#include "ui/library/TileModel.h"
#include "ui/theme/ThemedIcon.h"

#include <QStyledItemDelegate>

namespace diorama {

/// Paints a tile: its thumbnail or why it has none, its name on two lines, and how often it is placed.
class TilePainter : public QStyledItemDelegate {
public:
    TilePainter(const TileModel& model, const Thumbnails& thumbnails, QObject* parent)
        : QStyledItemDelegate(parent), m_model(model), m_thumbnails(thumbnails) {}

    /// The size of every tile. The view sets it, to fill its rows.
    QSize tileSize{72, 96};

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        return tileSize;
    }
    bool helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                   const QModelIndex& index) override;

private:
    const TileModel& m_model;
    const Thumbnails& m_thumbnails;
    // These stand in for thumbnails that have not come yet.
    const QIcon m_imageIcon = themedIcon("image");
    const QIcon m_modelIcon = themedIcon("mesh");
};

/// The font of the tiles in a view that has `font`.
QFont tileFont(QFont font);

/// Lines of plain text: the tile's name, what it is, how often it is placed, its path, and why it has no thumbnail.
QString describeTile(const Tile& tile, const Thumbnail* thumbnail);

} // namespace diorama
