#pragma once

#include "core/Progress.h"
#include "ui/library/Tile.h"

#include <QStringList>

#include <QHash>
#include <vector>

namespace diorama {

/// The most files that the Library lists.
inline constexpr size_t maxLibraryFiles = 100'000;

/// The models in a zip archive, as of its stampOf().
struct ScannedArchive {
    QString stamp;
    QStringList models;

    bool operator==(const ScannedArchive&) const = default;
};

struct FolderScan {
    std::vector<Tile> files; ///< In the order of their paths.
    QStringList problems;    ///< A message for each folder that could not be listed in full.

    bool operator==(const FolderScan&) const = default;
    QHash<QString, ScannedArchive> archives = {}; ///< By path, so that the next scan need not read them again.
};

/// Finds the models, scenes, images and skies in some folders and below them, except hidden ones. The six faces of a
/// sky box are one tile. Files that are as they were in `earlier` are not opened again. It may run on any thread.
/// Throws Cancelled.
FolderScan scanFolders(const QStringList& folders, const FolderScan& earlier, const Progress& progress);

} // namespace diorama
