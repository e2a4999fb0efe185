#pragma once

#include "core/io/text/JsonTree.h"

#include <QJsonObject>

#include <functional>
#include <vector>

/// The versions of the scene file, and the way from each to the next. docs/file-formats.md says how to add one.
namespace diorama {

class Scene;

/// The version that the first release wrote.
inline constexpr int firstSceneVersion = 1;

/// The version that added prefabs, walls, stairs and orders of rotation.
inline constexpr int prefabSceneVersion = 2;

/// The step from one version of the scene file to the next.
struct Migration {
    int fromVersion = firstSceneVersion;
    /// Changes the file's top-level object so that it means the same in version `fromVersion + 1`. It need not set
    /// "version". The object is as the file gave it, so nothing in it has been checked. To refuse the file, throw Error
    /// with only the cause.
    ///
    /// Leave it empty if the next version only adds keys. Older files then open as quickly as before.
    std::function<void(QJsonObject& scene)> rewrite = {};
};

/// All the versions that a reader knows.
struct FormatHistory {
    int newestVersion = firstSceneVersion;
    std::vector<Migration> steps = {}; ///< One for each version before the newest, oldest first.
};

/// The real history of the scene file. Only tests use another.
const FormatHistory& sceneFormatHistory();

/// The lowest version that can hold a scene, which is the one that it is written with. Older releases can then open all
/// the scenes that use nothing new.
int lowestVersionFor(const Scene& scene);

/// Brings the parsed text of a scene to the newest version. If no step has anything to rewrite, `tree` is returned as
/// it is. Throws Error, naming `fileName`, if the text is not a scene, its version is unknown, or a step fails.
json::Tree migrateScene(json::Tree tree, const QString& fileName, const FormatHistory& history);

} // namespace diorama
