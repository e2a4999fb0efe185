#include "ui/library/ThumbnailCache.h"

#include "core/io/assets/Images.h"
#include "core/platform/Files.h"

#include <QDateTime>
#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>

namespace diorama {

namespace {

QString thumbnailFile(const QString& folder, const QString& path, const QString& stamp) {
    return folder + '/' + contentHash(viewOf((path + '\n' + stamp).toUtf8())) + ".png";
}

} // namespace

ThumbnailCache ThumbnailCache::ofUser() {
    return {QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/diorama/thumbnails"};
}

QImage ThumbnailCache::read(const QString& path, const QString& stamp) const {
    QFile file(thumbnailFile(folder, path, stamp));
    if (!file.open(QIODevice::ReadOnly))
        return {};
    // The time of change stands for the time of last use.
    file.setFileTime(QDateTime::currentDateTimeUtc(), QFileDevice::FileModificationTime);
    return QImage::fromData(file.readAll(), "png");
}

void ThumbnailCache::write(const QString& path, const QString& stamp, const QImage& thumbnail) const {
    QDir().mkpath(folder);
    QSaveFile file(thumbnailFile(folder, path, stamp));
    if (!file.open(QIODevice::WriteOnly))
        return;
    file.write(encodePng(thumbnail));
    file.commit();
}

void ThumbnailCache::prune() const {
    qint64 bytes = 0;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.png"}, QDir::Files, QDir::Time)) {
        bytes += file.size();
        if (bytes > maxBytes)
            QFile::remove(file.filePath());
    }
}

} // namespace diorama
