#include "core/io/recovery/RecoveryFolder.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/io/FolderAssets.h"
#include "core/io/format/SceneReader.h"
#include "core/io/text/JsonTree.h"
#include "core/platform/Files.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace diorama {
namespace {

/// The recovery folders under `root`. Nothing else there is ever read or removed.
QFileInfoList foldersUnder(const QString& root) {
    return QDir(root).entryInfoList({"editor-*"}, QDir::Dirs | QDir::NoSymLinks);
}

OpenScene parseRecoveryNote(const QByteArray& text) {
    try {
        const json::Tree tree(viewOf(text), {});
        const json::Item note = tree.root();
        return {.path = note["path"].toString(),
                .stamp = note["stamp"].toString(),
                .isDamaged = note["damaged"].toBool(),
                .isModified = note["modified"].toBool(true)};
    } catch (const Error&) {
        // Only the note is known to be damaged, so the journal may still hold unsaved work.
        return {.path = {}, .stamp = {}, .isModified = true};
    }
}

/// Unlike writeFileAtomically(), this writes in place and does not wait for the disk.
void writePlainly(QFile& file, QIODevice::OpenMode mode, const QByteArray& bytes) {
    if (!file.open(mode | QIODevice::Unbuffered) || file.write(bytes) != bytes.size())
        throw Error(file.fileName(), Text::tr("cannot be written: %1").arg(file.errorString()));
}

} // namespace

RecoveryFolder::RecoveryFolder(QString path) : m_path(std::move(path)) {}

// The folder gets its final name only once it is locked, so that no other editor can take it for abandoned.
RecoveryFolder::Ptr RecoveryFolder::create(const QString& root) {
    const QString name = QUuid::createUuid().toString(QUuid::Id128);
    const QString draft = root + "/new-" + name;
    Ptr folder(new RecoveryFolder(draft));
    const QString path = root + "/editor-" + name;
    const bool isMade = QDir().mkpath(draft + "/assets");
    // This fails on file systems that have no permissions, such as FAT, where the folder is used all the same.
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
        if (std::ranges::any_of(own, isThisOne))
            return false;
        const bool namesThatFile = QFileInfo::exists(path) && QFileInfo(other.scene().path) == QFileInfo(path);
        // A folder that cannot be locked belongs to an editor that is still running.
        return namesThatFile && !other.lock();
    });
}

OpenScene RecoveryFolder::scene() const {
    try {
        return parseRecoveryNote(readFile(file("scene")));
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
    FolderAssets assets(assetFolder(), progress, warnings);
    const QByteArray text =
        FileBytes(file("journal")).parseWith([this](std::string_view bytes) { return replayJournal(bytes, m_path); });
    Scene scene = readScene(viewOf(text), m_path, assets, progress, warnings);
    return {std::move(scene), warnings.messages(), warnings.isDamaged()};
}

KeptHistory RecoveryFolder::history() const {
    try {
        const StepLog log = StepLog::fromBytes(viewOf(readFile(file("steps"))), m_path);
        return log.reaches(log.position()) ? KeptHistory{log, assetFolder()} : KeptHistory();
    } catch (const std::exception&) {
        return {};
    }
}

// The steps are not synced. A power cut can cost their last ones, but never the scene.
void RecoveryFolder::writeSteps(const QByteArray& bytes) const {
    QFile steps(file("steps"));
    writePlainly(steps, QIODevice::WriteOnly, bytes);
}

void RecoveryFolder::appendSteps(const QByteArray& bytes) const {
    QFile steps(file("steps"));
    writePlainly(steps, QIODevice::Append, bytes);
}

// Assets are not synced, since there may be thousands. If a power cut tears one, recovery leaves out only that asset.
qint64 RecoveryFolder::writeAssets(const AssetFiles& assets) const {
    qint64 written = 0;
    for (const auto& [name, bytes] : assets) {
        // An asset is named by its hash, so a file of that name and size is already the right one.
        QFile asset(file("assets/" + name));
        if (asset.size() != bytes.size()) {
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

void RecoveryFolder::restart(const JournalWriter::Record& record, const AssetSizes& kept) const {
    writeAssets(record.assets);
    writeFileAtomically(file("journal"), record.bytes);
    for (const QFileInfo& asset : QDir(assetFolder()).entryInfoList(QDir::Files))
        if (const QByteArray name = asset.fileName().toUtf8(); !record.assets.contains(name) && !kept.contains(name))
            QFile::remove(asset.filePath());
}

// The journal and the note are removed first, so that a half-removed folder is never offered for recovery.
void RecoveryFolder::remove() const {
    QFile::remove(file("journal"));
    QFile::remove(file("scene"));
    QDir(m_path).removeRecursively();
}

} // namespace diorama
