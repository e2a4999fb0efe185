#pragma once

#include <QFile>

namespace diorama {

/// Says that one running editor is using a folder. The lock ends with this object, or with the program however it ends.
///
/// It is the system's lock on the file `lock`. Some network file systems have no locks. There, a file `owner` names
/// the computer and the process instead, and counts for as long as that process runs.
class FolderLock {
public:
    FolderLock() = default;
    ~FolderLock();
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;

    /// Takes the lock without waiting. Returns false if another editor has it, or nothing can be written in the folder.
    bool tryLock(const QString& folder);
    /// Gives the new path of the locked folder, after it has been renamed.
    void follow(const QString& folder);

private:
    bool tryOwnerFile(const QString& path);

    QFile m_lockFile;
    QString m_ownerPath; ///< Empty unless this lock wrote an owner file.
};

} // namespace diorama
