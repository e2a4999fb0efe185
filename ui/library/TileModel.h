#pragma once

#include "core/document/Document.h"
#include "ui/library/LibraryFolders.h"

#include <QAbstractListModel>

#include <optional>

namespace diorama {

/// Which tiles are listed.
struct TileFilter {
    QString words = {};                ///< Each must be in the tile's name, or in its path below its folder.
    std::optional<TileKind> kind = {}; ///< With TileKind::Prefab, it includes the files that the scene has prefabs of.
    QString folder = {};
};

/// Lists the scene's prefabs and then the files of the user's folders. A prefab that was made from a listed file shares
/// that file's tile, so that placing a file does not shift the others.
class TileModel : public QAbstractListModel {
    Q_OBJECT

public:
    TileModel(const Document& document, const LibraryFolders& folders);

    const Tile& tileAt(int row) const { return m_tiles[size_t(row)]; }
    void setFilter(const TileFilter& filter);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_tiles.size()); }
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractListModel::flags(index) | Qt::ItemIsDragEnabled;
    }

Q_SIGNALS:
    /// The tiles have been brought up to date.
    void refreshed();

private:
    void follow(const ChangeSet& changes);
    void refresh();
    std::vector<Tile> allTiles() const;

    const Document& m_document;
    const LibraryFolders& m_folders;
    TileFilter m_filter;
    std::vector<Tile> m_tiles;
    std::unordered_map<PrefabId, int> m_revisions; ///< Of the prefabs that have changed since the scene was opened.
    int m_firstRevision = 0;                       ///< That of all the others.
    int m_lastRevision = 0;
    QTimer m_timer;
};

} // namespace diorama
