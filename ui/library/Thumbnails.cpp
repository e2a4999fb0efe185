#include "ui/library/Thumbnails.h"

#include "core/platform/Process.h"
#include "ui/library/ThumbnailProcess.h"
#include "ui/placing/Placeable.h"

namespace diorama {

namespace {

/// Each takes up to 64 KiB.
constexpr qsizetype maxThumbnailsInMemory = 1500;

bool looksTheSame(const Tile& first, const Tile& second) {
    return first.id() == second.id() && first.version() == second.version();
}

} // namespace

Thumbnails::Thumbnails(const Document& document) : m_document(document), m_ready(maxThumbnailsInMemory) {}

// Destroying the futures waits for their threads.
Thumbnails::~Thumbnails() {
    want({});
}

void Thumbnails::want(std::vector<Tile> tiles) {
    // More than fit in memory would drive each other out for ever.
    tiles.resize(std::min(tiles.size(), size_t(maxThumbnailsInMemory) * 2 / 3));
    m_wanted = std::move(tiles);
    for (const Drawing& drawing : m_drawings) {
        const auto isDrawn = [&](const Tile& tile) { return looksTheSame(tile, drawing.tile); };
        if (drawing.progress && std::ranges::none_of(m_wanted, isDrawn))
            drawing.progress->cancel();
    }
    startWork();
}

bool Thumbnails::isUpToDate(const Tile& tile) const {
    const Thumbnail* thumbnail = find(tile);
    return thumbnail && thumbnail->version == tile.version();
}

void Thumbnails::keep(const Tile& tile, const QImage& picture, const QString& failure) {
    m_ready.insert(tile.id(), new Thumbnail{tile.version(), QPixmap::fromImage(picture), failure});
    m_uncached.remove(tile.path);
    Q_EMIT arrived();
}

void Thumbnails::startWork() {
    std::erase_if(m_wanted, [this](const Tile& tile) { return isUpToDate(tile); });
    startReading();
    const auto needsDrawing = [this](const Tile& tile) {
        const auto isDrawingIt = [&](const Drawing& drawing) {
            return drawing.progress && drawing.tile.id() == tile.id();
        };
        if (std::ranges::any_of(m_drawings, isDrawingIt))
            return false;
        if (!tile.prefabKey.isEmpty())
            return m_document.findByKey(Owner::Prefab, tile.prefabKey) != 0;
        return m_uncached.contains(tile.path) && m_uncached.value(tile.path) == tile.stamp;
    };
    for (Drawing& drawing : m_drawings) {
        if (drawing.progress)
            continue;
        if (const auto next = std::ranges::find_if(m_wanted, needsDrawing); next != m_wanted.end())
            startDrawing(drawing, *next);
    }
}

void Thumbnails::startReading() {
    if (m_isReading)
        return;
    constexpr size_t batchSize = 24;
    std::vector<Tile> batch;
    for (const Tile& tile : m_wanted) {
        const bool wasSought = m_uncached.contains(tile.path) && m_uncached.value(tile.path) == tile.stamp;
        if (tile.prefabKey.isEmpty() && !wasSought && batch.size() < batchSize)
            batch.push_back(tile);
    }
    if (batch.empty())
        return;
    m_isReading = true;
    m_reading = std::async(std::launch::async, [this, batch] {
        std::vector<QImage> pictures;
        pictures.reserve(batch.size());
        for (const Tile& tile : batch)
            pictures.push_back(m_cache.read(tile.path, tile.stamp));
        const auto finish = [this, batch, pictures] {
            for (size_t index = 0; index < batch.size(); ++index) {
                if (pictures[index].isNull())
                    m_uncached.insert(batch[index].path, batch[index].stamp);
                else
                    keep(batch[index], pictures[index], {});
            }
            m_isReading = false;
            startWork();
        };
        QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
    });
}

void Thumbnails::startDrawing(Drawing& drawing, const Tile& tile) {
    std::shared_ptr<const Scene> meshes;
    if (!tile.prefabKey.isEmpty()) {
        const PrefabId id{m_document.findByKey(Owner::Prefab, tile.prefabKey)};
        meshes = std::make_shared<const Scene>(meshesOfPrefab(m_document.scene(), id));
    }
    constexpr int drawingsBetweenPrunings = 200;
    const bool prunes = !meshes && m_drawnCount++ % drawingsBetweenPrunings == 0;
    drawing.tile = tile;
    drawing.progress = std::make_shared<Progress>();
    drawing.thread =
        std::async(std::launch::async, [this, &drawing, tile, meshes, prunes, progress = drawing.progress] {
            // The child process inherits this.
            lowerThreadPriority();
            QImage picture;
            QString failure;
            try {
                if (prunes)
                    m_cache.prune();
                picture = meshes ? drawThumbnailOfScene(*meshes, tile.name, *progress)
                                 : drawThumbnailOfFile(tile.path, *progress);
                if (!meshes)
                    m_cache.write(tile.path, tile.stamp, picture);
            } catch (const std::exception& error) {
                failure = QString::fromUtf8(error.what());
            }
            const auto finish = [this, &drawing, picture, failure] {
                if (!drawing.progress->isCancelled())
                    keep(drawing.tile, picture, failure);
                drawing.progress = nullptr;
                startWork();
            };
            QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
        });
}

} // namespace diorama
