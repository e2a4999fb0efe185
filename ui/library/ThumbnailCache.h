#pragma once

#include <QImage>
#include <QString>

namespace diorama {

/// A folder of thumbnails, each kept under the path and the stamp of its file. Any thread or editor may use it at any
/// time. A cache that cannot be read or written acts as an empty one.
struct ThumbnailCache {
    QString folder;
    qint64 maxBytes = qint64(128) << 20;

    /// The one in the user's cache folder.
    static ThumbnailCache ofUser();

    /// Returns a null image if there is none.
    QImage read(const QString& path, const QString& stamp) const;
    void write(const QString& path, const QString& stamp, const QImage& thumbnail) const;
    /// Deletes the thumbnails that were used longest ago, until the rest take up at most `maxBytes`.
    void prune() const;
};

} // namespace diorama
