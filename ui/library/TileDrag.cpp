#include "ui/library/TileDrag.h"

#include <QUrl>

namespace diorama {

TileDrag::TileDrag(TileUses& uses, std::vector<Tile> tiles) : m_uses(&uses), m_tiles(std::move(tiles)) {
    QList<QUrl> files;
    QStringList keys;
    for (const Tile& tile : m_tiles) {
        if (tile.path.isEmpty())
            keys.append(tile.prefabKey);
        else
            files.append(QUrl::fromLocalFile(tile.path));
    }
    if (!files.isEmpty())
        setUrls(files);
    if (!keys.isEmpty())
        setData(prefabsType, keys.join('\n').toUtf8());
}

bool TileDrag::isFor(const Viewport& viewport) const {
    return m_uses && &viewport.workspace() == &m_uses->workspace() && !m_tiles.empty();
}

void TileDrag::hover(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) const {
    if (!m_hasEntered)
        m_uses->chooseForDrag(m_tiles.front());
    m_hasEntered = true;
    if (const std::shared_ptr<ModalTool> tool = viewport.tools().modal) {
        tool->hover(viewport, pixel, modifiers);
        viewport.overlay().update();
    }
}

void TileDrag::leave() const {
    if (m_uses && m_hasEntered)
        m_uses->abandonDrag();
    m_hasEntered = false;
}

void TileDrag::drop(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) const {
    m_hasEntered = false;
    m_uses->drop(m_tiles, viewport, pixel, modifiers);
}

} // namespace diorama
