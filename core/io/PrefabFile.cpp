#include "core/io/PrefabFile.h"

#include "core/io/SceneFile.h"
#include "core/io/packed/PackedPath.h"
#include "core/io/packed/ZipContents.h"
#include "core/platform/Files.h"

namespace diorama {

LoadedPrefab loadPrefabFile(const QString& path, Progress& progress) {
    // The hash comes first, so that a file that changes while it is read counts as changed afterwards.
    const QString hash = prefabFileHash(path);
    LoadedFile loaded = loadFile(path, progress);
    const QString source = sourcePathFor(path, progress);
    return {{std::move(loaded.scene), baseNameOf(source), source, hash, isSceneFile(path)}, loaded.warnings};
}

QString prefabFileHash(const QString& path) {
    return FileBytes(fileOnDisk(path)).parseWith([](std::string_view bytes) { return contentHash(bytes); });
}

} // namespace diorama
