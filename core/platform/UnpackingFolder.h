#pragma once

#include <QLockFile>
#include <QTemporaryDir>

namespace diorama {

/// A private temporary folder for what comes out of an archive. It is removed with this object. One that a killed
/// program has left behind is removed when the next is made.
///
/// The readers of models know only a path, and some run in another process. So the two functions below tell from the
/// path alone where a model's companions may be.
class UnpackingFolder {
public:
    /// Throws Error, which calls the archive `name`.
    explicit UnpackingFolder(const QString& name);

    /// Makes and returns the folder for an archive's entries.
    QString makeArchiveRoot() const;
    /// Makes and returns the folder for one file, whose companions lie in the folder `origin`.
    QString makeStandInFor(const QString& origin) const;

private:
    QTemporaryDir m_folder;
    QLockFile m_lock;
};

/// If `path` lies in a folder from makeArchiveRoot(), that folder. Otherwise an empty string.
QString archiveRootOf(const QString& path);

/// The folder that holds the companions of the file at `path`. It is the file's own, unless that is a stand-in.
QString companionFolderOf(const QString& path);

} // namespace diorama
