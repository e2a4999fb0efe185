#pragma once

#include "core/Progress.h"
#include "core/prefab/PrefabModel.h"

#include <QStringList>

namespace diorama {

struct LoadedPrefab {
    PrefabModel model;
    QStringList warnings; ///< As LoadedFile::warnings.
};

/// Reads a model or a scene as loadFile() does, for making a prefab of it. It may run on any thread. Throws Error or
/// Cancelled.
LoadedPrefab loadPrefabFile(const QString& path, Progress& progress);

/// What PrefabSource::hash would be for the file as it is now. Throws Error if it cannot be read.
QString prefabFileHash(const QString& path);

} // namespace diorama
