#include "ui/library/TileModel.h"

#include "core/scene/PrefabParts.h"

#include <algorithm>

namespace diorama {

namespace {

bool passesFilter(const Tile& tile, const TileFilter& filter, const QStringList& words) {
    const bool isOfKind =
        !filter.kind || (filter.kind == TileKind::Prefab ? !tile.prefabKey.isEmpty() : tile.kind == filter.kind);
    if (!isOfKind ||
        (!filter.folder.isEmpty() && !tile.path.startsWith(filter.folder + '/') && tile.folder != filter.folder))
        return false;
    const QStringView place = QStringView(tile.path).mid(tile.folder.size());
    return std::ranges::all_of(words, [&](const QString& word) {
        return tile.name.contains(word, Qt::CaseInsensitive) || place.contains(word, Qt::CaseInsensitive);
    });
}

} // namespace

TileModel::TileModel(const Document& document, const LibraryFolders& folders)
    : m_document(document), m_folders(folders) {
    // The delay gathers a burst of edits, and sits out a drag, whose previews may add prefabs and take them back.
    m_timer.setSingleShot(true);
    m_timer.setInterval(100);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (m_document.isEditing())
            m_timer.start();
        else
            refresh();
    });
    connect(&document, &Document::changed, this, &TileModel::follow);
    connect(&folders, &LibraryFolders::changed, this, &TileModel::refresh);
}

void TileModel::setFilter(const TileFilter& filter) {
    m_filter = filter;
    refresh();
}

QVariant TileModel::data(const QModelIndex& index, int role) const {
    return index.isValid() && role == Qt::DisplayRole ? tileAt(index.row()).name : QVariant();
}

void TileModel::follow(const ChangeSet& changes) {
    if (changes.playback)
        return;
    const int revisionBefore = m_lastRevision;
    if (changes.everything || !changes.textures.empty()) {
        m_revisions.clear();
        m_firstRevision = ++m_lastRevision;
    }
    for (const PrefabId id : changes.prefabs)
        m_revisions[id] = ++m_lastRevision;
    const Table<Prefab>& prefabs = m_document.scene().prefabs;
    if (!changes.meshes.empty() || !changes.materials.empty()) {
        for (const PrefabId id : prefabs.ids()) {
            const PrefabParts& parts = *prefabs[id].parts;
            if (std::ranges::any_of(changes.meshes, [&](MeshId mesh) { return parts.meshes.contains(mesh); }) ||
                std::ranges::any_of(changes.materials,
                                    [&](MaterialId material) { return parts.materials.contains(material); }))
                m_revisions[id] = ++m_lastRevision;
        }
    }
    const bool mayChangeCounts = (changes.tree || changes.roles) && prefabs.size() > 0;
    if (m_lastRevision != revisionBefore || mayChangeCounts)
        m_timer.start();
}

std::vector<Tile> TileModel::allTiles() const {
    std::vector<Tile> files = m_folders.scan().files;
    std::erase_if(files, [this](const Tile& file) { return !m_folders.folders().contains(file.folder); });
    const Table<Prefab>& prefabs = m_document.scene().prefabs;
    QHash<QString, Tile*> filesByPath;
    if (prefabs.size() > 0)
        for (Tile& file : files)
            filesByPath.insert(file.path, &file);

    std::vector<Tile> tiles;
    for (const PrefabId id : prefabs.ids()) {
        // Like findPrefabOfFile(), this gives a file its first prefab.
        Tile* file = filesByPath.take(prefabs[id].source.file);
        Tile& tile = file ? *file : tiles.emplace_back(Tile{TileKind::Prefab});
        const auto revision = m_revisions.find(id);
        tile.name = prefabs[id].name;
        tile.prefabKey = prefabs[id].key;
        tile.placements = m_document.userCount(id);
        tile.revision = revision == m_revisions.end() ? m_firstRevision : revision->second;
    }
    tiles.insert(tiles.end(), std::make_move_iterator(files.begin()), std::make_move_iterator(files.end()));
    return tiles;
}

void TileModel::refresh() {
    std::vector<Tile> tiles = allTiles();
    const QStringList words = m_filter.words.split(' ', Qt::SkipEmptyParts);
    std::erase_if(tiles, [&](const Tile& tile) { return !passesFilter(tile, m_filter, words); });
    if (std::ranges::equal(tiles, m_tiles, {}, &Tile::id, &Tile::id)) {
        m_tiles = std::move(tiles);
    } else {
        beginResetModel();
        m_tiles = std::move(tiles);
        endResetModel();
    }
    Q_EMIT refreshed();
}

} // namespace diorama
