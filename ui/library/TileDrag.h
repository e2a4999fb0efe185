#pragma once

#include "ui/library/TileUses.h"
#include "ui/tools/ViewportDrops.h"

namespace diorama {

/// The data of a drag of tiles. Other widgets find its files as URLs, and the keys of its other prefabs under
/// `prefabsType`, in UTF-8, one a line.
class TileDrag final : public ViewportDrag {
public:
    static constexpr const char* prefabsType = "application/x-diorama-prefabs";

    TileDrag(TileUses& uses, std::vector<Tile> tiles);

    bool isFor(const Viewport& viewport) const override;
    void hover(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) const override;
    void leave() const override;
    void drop(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) const override;

private:
    QPointer<TileUses> m_uses;
    std::vector<Tile> m_tiles;
    mutable bool m_hasEntered = false;
};

} // namespace diorama
