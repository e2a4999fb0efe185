#include "core/platform/FolderLock.h"

#include <QCoreApplication>
#include <QSysInfo>

#include <sys/file.h>

#include <cerrno>
#include <csignal>

namespace diorama {
namespace {

/// The computer, its present boot and the process, a line each.
QByteArrayList thisProcess() {
    return {QSysInfo::machineHostName().toUtf8(), QSysInfo::bootUniqueId(),
            QByteArray::number(QCoreApplication::applicationPid())};
}

/// Nothing can be known of another computer's processes, so those count as running.
bool isRunning(const QByteArrayList& owner) {
    const QByteArrayList self = thisProcess();
    if (owner.size() != self.size())
        return false;
    if (owner[0] != self[0])
        return true;
    const int process = owner[2].toInt();
    // Signal 0 is not sent; it only asks whether the process exists.
    return owner[1] == self[1] && process > 0 && (::kill(process, 0) == 0 || errno == EPERM);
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
    return errno != EWOULDBLOCK && tryOwnerFile(folder + "/owner");
}

bool FolderLock::tryOwnerFile(const QString& path) {
    if (QFile existing(path); existing.open(QIODevice::ReadOnly)) {
        if (isRunning(existing.read(1024).split('\n')))
            return false;
        existing.remove();
    }
    QFile owner(path);
    if (!owner.open(QIODevice::NewOnly | QIODevice::Unbuffered) || owner.write(thisProcess().join('\n')) < 0)
        return false;
    m_ownerPath = path;
    return true;
}

void FolderLock::follow(const QString& folder) {
    if (!m_ownerPath.isEmpty())
        m_ownerPath = folder + "/owner";
}

} // namespace diorama
