#include "core/io/recovery/RecoveryFolder.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/io/format/SceneReader.h"
#include "core/platform/Files.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace diorama {
namespace {

/// Only folders of this pattern are ever touched.
QFileInfoList foldersUnder(const QString& root) {
    return QDir(root).entryInfoList({"editor-*"}, QDir::Dirs | QDir::NoSymLinks);
}

void writePlainly(QFile& file, QIODevice::OpenMode mode, const QByteArray& bytes) {
    if (!file.open(mode | QIODevice::Unbuffered) || file.write(bytes) != bytes.size())
        throw Error(file.fileName(), Text::tr("cannot be written: %1").arg(file.errorString()));
}

} // namespace

RecoveryFolder::RecoveryFolder(QString path) : m_path(std::move(path)) {}

// It gets its name only once it is locked, so no other editor can take it for abandoned.
RecoveryFolder::Ptr RecoveryFolder::create(const QString& root) {
    const QString name = QUuid::createUuid().toString(QUuid::Id128), draft = root + "/new-" + name;
    Ptr folder(new RecoveryFolder(draft));
    const QString path = root + "/editor-" + name;
    const bool isMade = QDir().mkpath(draft + "/assets");
    // This fails on file systems that have no permissions, such as FAT, which is no reason to keep nothing.
    QFile::setPermissions(draft, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    if (!isMade || !folder->lock() || !QDir().rename(draft, path))
        throw Error(root, Text::tr("no folder can be made there"));
    folder->m_path = path;
    folder->m_lock.follow(path);
    return folder;
}

std::vector<RecoveryFolder::Ptr> RecoveryFolder::claimAbandoned(const QString& root) {
    std::vector<Ptr> claimed;
    for (const QFileInfo& info : foldersUnder(root)) {
        Ptr folder(new RecoveryFolder(info.filePath()));
        if (!folder->lock())
            continue;
        if (folder->scene().isModified)
            claimed.push_back(folder);
        else
            folder->remove();
    }
    std::ranges::stable_sort(claimed, std::greater(), &RecoveryFolder::lastWritten);
    return claimed;
}

bool RecoveryFolder::isOpenElsewhere(const QString& root, const QString& path, std::initializer_list<Ptr> own) {
    return std::ranges::any_of(foldersUnder(root), [&](const QFileInfo& info) {
        RecoveryFolder other(info.filePath());
        const auto isThisOne = [&](const Ptr& folder) { return folder && QFileInfo(folder->m_path) == info; };
        return std::ranges::none_of(own, isThisOne) && QFileInfo::exists(path) &&
               QFileInfo(other.scene().path) == QFileInfo(path) && !other.lock();
    });
}

OpenScene RecoveryFolder::scene() const {
    try {
        const QJsonDocument json = QJsonDocument::fromJson(readFile(file("scene")));
        // If the note itself is damaged, the work may still be there.
        return {json["path"].toString(), json["stamp"].toString(), json["damaged"].toBool(),
                json["modified"].toBool(true)};
    } catch (const Error&) {
        return {.path = {}, .stamp = {}, .isModified = QFileInfo::exists(file("journal"))};
    }
}

void RecoveryFolder::describe(const OpenScene& scene) const {
    const QJsonObject json{
        {"path", scene.path}, {"stamp", scene.stamp}, {"damaged", scene.isDamaged}, {"modified", scene.isModified}};
    writeFileAtomically(file("scene"), QJsonDocument(json).toJson());
}

QDateTime RecoveryFolder::lastWritten() const {
    return QFileInfo(file("journal")).lastModified();
}

LoadedFile RecoveryFolder::recover(Progress& progress) const {
    Warnings warnings;
    FolderAssets assets(file("assets"), progress, warnings);
    const QByteArray text =
        FileBytes(file("journal")).parseWith([this](auto bytes) { return replayJournal(bytes, m_path); });
    Scene scene = readScene(viewOf(text), m_path, assets, progress, warnings);
    return {std::move(scene), warnings.messages(), warnings.isDamaged()};
}

// Syncing each of thousands would take too long. One that a power cut tears fails its hash, and costs only itself.
qint64 RecoveryFolder::writeAssets(const AssetFiles& assets) const {
    qint64 written = 0;
    for (const auto& [name, bytes] : assets) {
        if (QFile asset(file("assets/" + name)); asset.size() != bytes.size()) {
            writePlainly(asset, QIODevice::WriteOnly, bytes);
            written += bytes.size();
        }
    }
    return written;
}

qint64 RecoveryFolder::append(const JournalWriter::Record& record) const {
    const qint64 assetBytes = writeAssets(record.assets);
    QFile journal(file("journal"));
    writePlainly(journal, QIODevice::Append, record.bytes);
    return assetBytes + record.bytes.size();
}

void RecoveryFolder::sync() const {
    QFile journal(file("journal"));
    const QString cause = journal.open(QIODevice::ReadOnly) ? syncToDisk(journal) : journal.errorString();
    if (!cause.isEmpty())
        throw Error(journal.fileName(), Text::tr("cannot be written: %1").arg(cause));
}

void RecoveryFolder::restart(const JournalWriter::Record& record) const {
    writeAssets(record.assets);
    writeFileAtomically(file("journal"), record.bytes);
    for (const QFileInfo& asset : QDir(file("assets")).entryInfoList(QDir::Files))
        if (!record.assets.contains(asset.fileName().toUtf8()))
            QFile::remove(asset.filePath());
}

// The journal and the note go first, so that what an interruption leaves is not offered.
void RecoveryFolder::remove() const {
    QFile::remove(file("journal"));
    QFile::remove(file("scene"));
    QDir(m_path).removeRecursively();
}

} // namespace diorama
