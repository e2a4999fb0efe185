#include "core/platform/FolderLock.h"

#include <QCoreApplication>
#include <QSysInfo>

#include <sys/file.h>

#include <cerrno>
#include <csignal>
#include <optional>

namespace diorama {
namespace {

/// The process that an owner file names. The file has these three on a line each.
struct LockOwner {
    QByteArray host;
    QByteArray bootId; ///< Process ids are given out again after a restart.
    int processId = 0;
};

LockOwner thisProcess() {
    return {QSysInfo::machineHostName().toUtf8(), QSysInfo::bootUniqueId(), int(QCoreApplication::applicationPid())};
}

QByteArray ownerFileText(const LockOwner& owner) {
    return owner.host + '\n' + owner.bootId + '\n' + QByteArray::number(owner.processId);
}

std::optional<LockOwner> readOwnerFile(QFile& file) {
    constexpr qint64 maxSize = 1024;
    const QByteArrayList lines = file.read(maxSize).split('\n');
    if (lines.size() != 3)
        return {};
    return LockOwner{lines[0], lines[1], lines[2].toInt()};
}

/// Nothing can be known of another computer's processes, so those count as running.
bool isRunning(const LockOwner& owner) {
    const LockOwner self = thisProcess();
    if (owner.host != self.host)
        return true;
    if (owner.bootId != self.bootId || owner.processId <= 0)
        return false;
    // Signal 0 is not sent; it only asks whether the process exists.
    return ::kill(owner.processId, 0) == 0 || errno == EPERM;
}

} // namespace

FolderLock::~FolderLock() {
    if (!m_ownerPath.isEmpty())
        QFile::remove(m_ownerPath);
}

bool FolderLock::tryLock(const QString& folder) {
    m_lockFile.setFileName(folder + "/lock");
    if (!m_lockFile.open(QIODevice::ReadWrite))
        return false;
    if (::flock(m_lockFile.handle(), LOCK_EX | LOCK_NB) == 0)
        return true;
    // Any failure but "it is taken" means that this file system has no locks.
    return errno != EWOULDBLOCK && tryOwnerFile(folder + "/owner");
}

bool FolderLock::tryOwnerFile(const QString& path) {
    if (QFile existing(path); existing.open(QIODevice::ReadOnly)) {
        const std::optional<LockOwner> previous = readOwnerFile(existing);
        if (previous && isRunning(*previous))
            return false;
        existing.remove();
    }
    QFile owner(path);
    if (!owner.open(QIODevice::NewOnly | QIODevice::Unbuffered) || owner.write(ownerFileText(thisProcess())) < 0)
        return false;
    m_ownerPath = path;
    return true;
}

void FolderLock::follow(const QString& folder) {
    if (!m_ownerPath.isEmpty())
        m_ownerPath = folder + "/owner";
}

} // namespace diorama
