#include "ui/workspace/FileWatcher.h"

#include "core/io/packed/PackedPath.h"
#include "core/platform/Files.h"

#include <QFileInfo>

namespace diorama {
namespace {

QString hashOrNothing(const FileWatcher::Hasher& hasher, const QString& path) {
    try {
        return hasher(path);
    } catch (const std::exception&) {
        return {};
    }
}

} // namespace

FileWatcher::FileWatcher(Hasher hasher) : m_hasher(std::move(hasher)) {
    m_delay.setSingleShot(true);
    m_delay.setInterval(400);
    connect(&m_delay, &QTimer::timeout, this, &FileWatcher::startChecking);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_delay, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_delay, qOverload<>(&QTimer::start));
}

void FileWatcher::watch(std::set<QString> paths) {
    if (paths == m_paths)
        return;
    m_paths = std::move(paths);
    startChecking();
}

QString FileWatcher::hashOf(const QString& path) const {
    const auto reading = m_readings.find(path);
    return reading == m_readings.end() ? QString() : reading->second.hash;
}

void FileWatcher::startChecking() {
    if (m_isChecking) {
        m_delay.start();
        return;
    }
    Readings wanted;
    QStringList watched;
    for (const QString& path : m_paths) {
        wanted[path] = m_readings.contains(path) ? m_readings[path] : Reading();
        // A program that saves by replacing the file ends the watch on that, so its folder is watched too.
        const QString file = fileOnDisk(path);
        for (const QString& each : {file, QFileInfo(file).path()})
            if (QFileInfo::exists(each))
                watched.append(each);
    }
    watched.removeDuplicates();
    if (const QStringList former = m_watcher.files() + m_watcher.directories(); !former.isEmpty())
        m_watcher.removePaths(former);
    if (!watched.isEmpty())
        m_watcher.addPaths(watched);

    m_isChecking = true;
    m_check = std::async(std::launch::async, [this, readings = std::move(wanted)]() mutable {
        for (auto& [path, reading] : readings)
            if (const QString stamp = stampOf(fileOnDisk(path)); stamp != reading.stamp)
                reading = {stamp, hashOrNothing(m_hasher, path)};
        QMetaObject::invokeMethod(this, [this, readings] { finishChecking(readings); }, Qt::QueuedConnection);
    });
}

void FileWatcher::finishChecking(Readings readings) {
    m_readings = std::move(readings);
    m_isChecking = false;
    Q_EMIT checked();
}

} // namespace diorama
