#include "ui/prefabs/SourceWatcher.h"

#include "core/Error.h"
#include "core/io/PrefabFile.h"
#include "core/io/SceneFile.h"
#include "core/io/packed/PackedPath.h"
#include "core/platform/Files.h"

#include <QFileInfo>

namespace diorama {

namespace {

/// A scene may name any path. Only those that could be a prefab's source are looked at.
bool mayBePrefabSource(const QString& path) {
    return isSceneFile(path) || modelSuffixes().contains(QFileInfo(path).suffix().toLower());
}

QString hashOrNothing(const QString& path) {
    try {
        return prefabFileHash(path);
    } catch (const std::exception&) {
        return {};
    }
}

} // namespace

SourceWatcher::SourceWatcher(const Document& document) : m_document(document) {
    m_delay.setSingleShot(true);
    m_delay.setInterval(400);
    connect(&m_delay, &QTimer::timeout, this, &SourceWatcher::startChecking);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_delay, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_delay, qOverload<>(&QTimer::start));
    connect(&document, &Document::changed, this, &SourceWatcher::follow);
}

void SourceWatcher::follow(const ChangeSet& changes) {
    if (changes.everything)
        m_dismissed.clear();
    if (!changes.everything && changes.prefabs.empty())
        return;
    if (m_document.scene().prefabs.size() > 0 || !m_readings.empty())
        m_delay.start();
    Q_EMIT changed();
}

std::vector<PrefabId> SourceWatcher::outdated() const {
    std::vector<PrefabId> ids = m_document.scene().prefabs.ids();
    std::erase_if(ids, [this](PrefabId id) {
        const PrefabSource& source = m_document.scene().prefabs[id].source;
        const auto reading = m_readings.find(source.file);
        if (reading == m_readings.end())
            return true;
        const QString& hash = reading->second.hash;
        const auto dismissed = m_dismissed.find(source.file);
        return hash.isEmpty() || hash == source.hash || (dismissed != m_dismissed.end() && dismissed->second == hash);
    });
    return ids;
}

void SourceWatcher::dismiss() {
    for (const auto& [path, reading] : m_readings)
        m_dismissed[path] = reading.hash;
    Q_EMIT changed();
}

void SourceWatcher::startChecking() {
    if (m_isChecking) {
        m_delay.start();
        return;
    }
    Readings wanted;
    QStringList watched;
    for (const PrefabId id : m_document.scene().prefabs.ids()) {
        const QString& path = m_document.scene().prefabs[id].source.file;
        if (!mayBePrefabSource(path))
            continue;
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
                reading = {stamp, hashOrNothing(path)};
        QMetaObject::invokeMethod(this, [this, readings] { finishChecking(readings); }, Qt::QueuedConnection);
    });
}

void SourceWatcher::finishChecking(Readings readings) {
    m_readings = std::move(readings);
    m_isChecking = false;
    Q_EMIT changed();
}

} // namespace diorama
