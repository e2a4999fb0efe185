#include "ui/library/TilePainter.h"

#include "core/Text.h"
#include "ui/theme/Theme.h"
#include "ui/widgets/PlainText.h"

#include <QAbstractItemView>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace diorama {

namespace {

QString nameOfTileKind(TileKind kind) {
    switch (kind) {
    case TileKind::Prefab: return Text::tr("Prefab");
    case TileKind::Model: return Text::tr("Model");
    case TileKind::Scene: return Text::tr("Scene");
    case TileKind::Image: return Text::tr("Image");
    case TileKind::Sky: break;
    }
    return Text::tr("Sky");
}

/// Breaks a name into at most two lines. The files of a kit often differ only at their ends, so those are kept.
QString nameOnTwoLines(const QString& name, const QFontMetrics& metrics, int width) {
    if (metrics.horizontalAdvance(name) <= width)
        return name;
    qsizetype length = std::max<qsizetype>(metrics.elidedText(name, Qt::ElideRight, width).size() - 1, 1);
    for (qsizetype end = std::min(length + 1, name.size() - 1); end > 2; --end) {
        if (QStringView(u" _-.").contains(name[end - 1])) {
            length = end;
            break;
        }
    }
    return name.left(length) + '\n' + metrics.elidedText(name.mid(length), Qt::ElideMiddle, width);
}

void paintTilePicture(QPainter& painter, const QRect& area, const QIcon& standIn, const Thumbnail* thumbnail) {
    if (!thumbnail) {
        constexpr int iconSide = 20;
        QRect icon(0, 0, iconSide, iconSide);
        icon.moveCenter(area.center());
        standIn.paint(&painter, icon, Qt::AlignCenter, QIcon::Disabled);
    } else if (thumbnail->picture.isNull()) {
        // The frame marks the failure. As much of its cause as fits is written in it, and the tool tip has it all.
        painter.save();
        painter.setPen(QColor(warningColor));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(area).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
        painter.restore();
        const QFontMetrics metrics = painter.fontMetrics();
        const int lines = area.height() / metrics.height();
        QRect text(0, 0, area.width() - 4, lines * metrics.height());
        text.moveCenter(area.center());
        const QString cause = thumbnail->failure.section(": ", 1);
        painter.drawText(text, Qt::AlignHCenter | Qt::TextWordWrap,
                         metrics.elidedText(cause, Qt::ElideRight, text.width() * lines * 3 / 4));
    } else {
        QRect fitted({}, thumbnail->picture.size().scaled(area.size(), Qt::KeepAspectRatio));
        fitted.moveCenter(area.center());
        painter.drawPixmap(fitted, thumbnail->picture);
    }
}

void paintPlacementCount(QPainter& painter, const QRect& area, size_t count) {
    const QString text = QChar(u'×') + QString::number(count);
    QRect plate({}, painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(6, 0));
    plate.moveTopRight(area.topRight());
    painter.setPen(Qt::NoPen);
    painter.setBrush(plateColor(200));
    painter.drawRoundedRect(plate, 4, 4);
    painter.setPen(QColor(plateTextColor));
    painter.drawText(plate, Qt::AlignCenter, text);
}

} // namespace

QFont tileFont(QFont font) {
    if (font.pointSizeF() > 0)
        font.setPointSizeF(font.pointSizeF() * 0.85);
    return font;
}

QString describeTile(const Tile& tile, const Thumbnail* thumbnail) {
    QStringList lines{tile.name, nameOfTileKind(tile.kind)};
    if (!tile.prefabKey.isEmpty())
        lines.back() +=
            ", " + (tile.placements == 1 ? Text::tr("placed once") : Text::tr("placed %L1 times").arg(tile.placements));
    if (!tile.path.isEmpty())
        lines.append(tile.path);
    if (thumbnail && !thumbnail->failure.isEmpty())
        lines.append(thumbnail->failure);
    return lines.join('\n');
}

void TilePainter::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Tile& tile = m_model.tileAt(index.row());
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const QRect whole = option.rect.adjusted(1, 1, -1, -1);
    painter->save();
    painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter->setFont(tileFont(option.font));
    const QFontMetrics metrics = painter->fontMetrics();
    const QRect picture = whole.adjusted(2, 2, -2, -2 * metrics.height() - 2);

    painter->setPen(Qt::NoPen);
    if (isSelected) {
        painter->setBrush(option.palette.highlight());
        painter->drawRoundedRect(whole, 4, 4);
    }
    painter->setBrush(QColor(128, 128, 128, option.state.testFlag(QStyle::State_MouseOver) ? 80 : 40));
    painter->drawRoundedRect(picture, 3, 3);

    painter->setPen(option.palette.color(isSelected ? QPalette::HighlightedText : QPalette::Text));
    paintTilePicture(*painter, picture, tile.isPicture() ? m_imageIcon : m_modelIcon, m_thumbnails.find(tile));
    const QRect label(QPoint(whole.left(), picture.bottom() + 2), whole.bottomRight());
    painter->drawText(label, Qt::AlignHCenter, nameOnTwoLines(tile.name.simplified(), metrics, label.width() - 2));
    if (!tile.prefabKey.isEmpty())
        paintPlacementCount(*painter, picture, tile.placements);
    painter->restore();
}

bool TilePainter::helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                            const QModelIndex& index) {
    if (event->type() != QEvent::ToolTip || !index.isValid())
        return QStyledItemDelegate::helpEvent(event, view, option, index);
    const Tile& tile = m_model.tileAt(index.row());
    QToolTip::showText(event->globalPos(), asToolTip(describeTile(tile, m_thumbnails.find(tile))), view->viewport(),
                       option.rect);
    return true;
}

} // namespace diorama
