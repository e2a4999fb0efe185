#include "core/io/recovery/HistoryStore.h"

#include "core/Error.h"
#include "core/io/format/SceneWriter.h"
#include "core/platform/Files.h"

#include <QDateTime>
#include <QDir>

namespace diorama {
namespace {

QString stepsFileIn(const QString& folder) {
    return folder + "/steps";
}

QString assetFolderIn(const QString& folder) {
    return folder + "/assets";
}

void removeHistoryIn(const QString& folder) {
    QFile::remove(stepsFileIn(folder));
    QDir(assetFolderIn(folder)).removeRecursively();
}

qint64 sizeOfHistoryIn(const QString& folder) {
    qint64 size = QFileInfo(stepsFileIn(folder)).size();
    for (const QFileInfo& asset : QDir(assetFolderIn(folder)).entryInfoList(QDir::Files))
        size += asset.size();
    return size;
}

} // namespace

QString folderForScene(const QString& root, const QString& scenePath) {
    const QFileInfo file(scenePath);
    const QString path = file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
    return root + "/scene-" + contentHash(viewOf(path.toUtf8()));
}

void makeFolderForScene(const QString& root, const QString& scenePath) {
    if (!QDir().mkpath(folderForScene(root, scenePath)))
        throw Error(root, Text::tr("no folder can be made there"));
    QFile::setPermissions(root, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

HistoryStore::HistoryStore(QString root, QString scenePath, const StepLimits& limits)
    : m_root(std::move(root)), m_scenePath(std::move(scenePath)), m_folder(folderForScene(m_root, m_scenePath)),
      m_limits(limits) {}

// The scene's text names each mesh and image by its hash, so it stands for all of them.
std::pair<QString, AssetSizes> HistoryStore::fingerprintOf(const Scene& scene) const {
    const SceneContents contents = writeScene(scene, {fileNameOf(m_scenePath), QFileInfo(m_scenePath).absolutePath()});
    AssetSizes assets;
    for (const auto& [name, bytes] : contents.assets)
        assets[name] = bytes.size();
    return {contentHash(viewOf(contents.json)), assets};
}

void HistoryStore::write(KeptHistory history, const Scene& saved) const {
    if (history.log.isEmpty()) {
        remove();
        return;
    }
    try {
        const auto [fingerprint, inScene] = fingerprintOf(saved);
        history.log.trim(m_limits, inScene);
        if (history.log.reaches(history.log.position()))
            writeFiles(history, fingerprint, inScene);
        else
            remove();
    } catch (...) {
        remove();
        throw;
    }
    makeRoom();
}

void HistoryStore::writeFiles(const KeptHistory& history, const QString& fingerprint, const AssetSizes& inScene) const {
    AssetSizes needed = history.log.assets();
    needed.removeIf([&](AssetSizes::iterator asset) { return inScene.contains(asset.key()); });

    makeFolderForScene(m_root, m_scenePath);
    QDir().mkpath(assetFolderIn(m_folder));
    copyAssets(needed, history.assetFolder, assetFolderIn(m_folder));
    writeFileAtomically(stepsFileIn(m_folder), history.log.toBytes(fingerprint));
    for (const QFileInfo& asset : QDir(assetFolderIn(m_folder)).entryInfoList(QDir::Files))
        if (!needed.contains(asset.fileName().toUtf8()))
            QFile::remove(asset.filePath());
}

void HistoryStore::makeRoom() const {
    QFileInfoList folders = QDir(m_root).entryInfoList({"scene-*"}, QDir::Dirs | QDir::NoSymLinks, QDir::Time);
    // The newest come first, and this scene's before all.
    std::stable_partition(folders.begin(), folders.end(),
                          [this](const QFileInfo& each) { return each == QFileInfo(m_folder); });
    qint64 total = 0;
    for (const QFileInfo& folder : std::as_const(folders)) {
        total += sizeOfHistoryIn(folder.filePath());
        if (total > m_limits.bytesOfAllScenes)
            removeHistoryIn(folder.filePath());
    }
}

KeptHistory HistoryStore::read(const Scene& opened, QStringList& notices) const {
    if (!QFileInfo::exists(stepsFileIn(m_folder)))
        return {};
    const QString name = fileNameOf(m_scenePath);
    try {
        QString fingerprint;
        const QByteArray bytes = readFile(stepsFileIn(m_folder));
        const StepLog log = StepLog::fromBytes(viewOf(bytes), name, &fingerprint);
        // The file was written in one piece, so a torn end is damage, and would leave the position wrong.
        if (!log.reaches(log.position()) || log.toBytes(fingerprint) != bytes)
            throw Error(name, Text::tr("its undo history is damaged, or was written by a newer Diorama"));
        if (fingerprint == fingerprintOf(opened).first)
            return {log, assetFolderIn(m_folder)};
        notices.append(Text::tr("%1 was changed elsewhere, so its earlier steps can no longer be undone.").arg(name));
    } catch (const std::exception& error) {
        notices.append(Text::tr("The earlier steps can no longer be undone. %1").arg(QString::fromUtf8(error.what())));
    }
    remove();
    return {};
}

void HistoryStore::remove() const {
    removeHistoryIn(m_folder);
}

} // namespace diorama
