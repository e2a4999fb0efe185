#pragma once

#include "core/Progress.h"
#include "core/document/Document.h"
#include "ui/library/ThumbnailCache.h"
#include "ui/library/Tile.h"

#include <QCache>
#include <QPixmap>

#include <array>
#include <future>

namespace diorama {

/// A tile's picture, or why it has none.
struct Thumbnail {
    QString version; ///< The Tile::version() that it shows.
    QPixmap picture;
    QString failure;
};

/// Gets thumbnails in the background, from the cache on the disk or by having them drawn, and keeps the latest in
/// memory.
class Thumbnails : public QObject {
    Q_OBJECT

public:
    explicit Thumbnails(const Document& document);
    ~Thumbnails() override;

    /// It is null if there is none yet, and may be of an earlier version of the tile.
    const Thumbnail* find(const Tile& tile) const { return m_ready.object(tile.id()); }
    /// Says which tiles need thumbnails now, the most urgent first. Work on any others is dropped.
    void want(std::vector<Tile> tiles);

Q_SIGNALS:
    void arrived();

private:
    /// One thumbnail that is being drawn.
    struct Drawing {
        Tile tile;
        std::shared_ptr<Progress> progress; ///< Null while nothing is being drawn here.
        std::future<void> thread;
    };

    bool isUpToDate(const Tile& tile) const;
    void keep(const Tile& tile, const QImage& picture, const QString& failure);
    void startWork();
    void startReading();
    void startDrawing(Drawing& drawing, const Tile& tile);

    const Document& m_document;
    const ThumbnailCache m_cache = ThumbnailCache::ofUser();
    QCache<QString, Thumbnail> m_ready;
    std::vector<Tile> m_wanted;
    QHash<QString, QString> m_uncached; ///< The stamps of files that were looked for in the cache in vain, by path.
    int m_drawnCount = 0;
    bool m_isReading = false;
    std::future<void> m_reading;
    std::array<Drawing, 2> m_drawings; ///< There are two, so that a slow file does not hold up the rest.
};

} // namespace diorama
