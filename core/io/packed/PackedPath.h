#pragma once

#include <QStringList>

namespace diorama {

// A model in a zip archive is named as if the archive were a folder: "pack.zip/chair/chair.obj".

/// The extensions of the model formats themselves, from the one that holds most to the one that holds least.
const QStringList& plainModelSuffixes();
/// The extensions of zip archives.
const QStringList& zipSuffixes();

/// These go by the extension alone, in any letter case.
bool hasZipSuffix(const QString& path);
bool hasGzipSuffix(const QString& path);
bool hasPlainModelSuffix(const QString& path);
/// "scan.ply" for "scan.ply.gz". Any other path stays as it is.
QString withoutGzipSuffix(const QString& path);

/// A path, parted where it enters an archive.
struct PackedPath {
    QString file;       ///< What is on the disk.
    QString entry = {}; ///< The path inside it. It is empty if none was given, or `file` is no zip archive.
};

/// Looks at the disk, since a folder may be called "pack.zip" too.
PackedPath splitPackedPath(const QString& path);

/// The file on the disk that holds what `path` names.
QString fileOnDisk(const QString& path);

} // namespace diorama
