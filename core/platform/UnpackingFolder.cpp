#include "core/platform/UnpackingFolder.h"

#include "core/Error.h"

#include <QDir>
#include <QRegularExpression>

#include <unistd.h>

namespace diorama {

namespace {

QString unpackingTemplate() {
    return QDir(QDir::tempPath()).absoluteFilePath("diorama-unpacked-XXXXXX");
}

void removeAbandonedUnpackings() {
    const QDir temporary(QDir::tempPath());
    for (const QFileInfo& folder :
         temporary.entryInfoList({"diorama-unpacked-??????"}, QDir::Dirs | QDir::NoSymLinks)) {
        // A folder with no lock is only just being made.
        const QString lockPath = folder.filePath() + "/lock";
        if (folder.ownerId() != ::geteuid() || !QFileInfo::exists(lockPath))
            continue;
        QLockFile lock(lockPath);
        lock.setStaleLockTime(0);
        if (lock.tryLock(0))
            QDir(folder.filePath()).removeRecursively();
    }
}

} // namespace

UnpackingFolder::UnpackingFolder(const QString& name)
    : m_folder(unpackingTemplate()), m_lock(m_folder.isValid() ? m_folder.filePath("lock") : QString()) {
    if (!m_folder.isValid())
        throw Error(name, Text::tr("cannot be unpacked in %1: %2").arg(QDir::tempPath(), m_folder.errorString()));
    m_lock.setStaleLockTime(0);
    m_lock.tryLock(0);
    removeAbandonedUnpackings();
}

QString UnpackingFolder::makeArchiveRoot() const {
    QDir(m_folder.path()).mkdir("entries");
    return m_folder.filePath("entries");
}

QString UnpackingFolder::makeStandInFor(const QString& origin) const {
    QDir(m_folder.path()).mkdir("stand-in");
    if (QFile note(m_folder.filePath("origin")); note.open(QIODevice::WriteOnly))
        note.write(origin.toUtf8());
    return m_folder.filePath("stand-in");
}

QString archiveRootOf(const QString& path) {
    // The first match counts, since an archive may hold folders with these very names.
    static const QRegularExpression root("/diorama-unpacked-\\w{6}/entries(?=/|$)");
    const QRegularExpressionMatch match = root.match(path);
    return match.hasMatch() ? path.left(match.capturedEnd()) : QString();
}

QString companionFolderOf(const QString& path) {
    static const QRegularExpression standIn("/diorama-unpacked-\\w{6}/stand-in$");
    QString folder = QFileInfo(path).absolutePath();
    if (!folder.contains(standIn) || !archiveRootOf(folder).isEmpty())
        return folder;
    QFile note(folder + "/../origin");
    return note.open(QIODevice::ReadOnly) ? QString::fromUtf8(note.readAll()) : folder;
}

} // namespace diorama
