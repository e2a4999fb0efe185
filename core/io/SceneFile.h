#pragma once

#include "core/Progress.h"
#include "core/scene/Scene.h"

/// Reading and writing by file name. These may run on any thread.
namespace diorama {

struct LoadedFile {
    Scene scene;
    QStringList warnings;
    bool isDamaged = false; ///< Some of what the file held is not in `scene`.
};

/// Whether the name is that of a scene, in either form, rather than a model.
bool isSceneFile(const QString& path);
/// The extensions of the models that can be imported.
QStringList modelSuffixes();
/// The file's name without its folder and extension: "room" for "a/room.diorama.json".
QString baseNameOf(const QString& path);

/// Reads a scene or a model completely. Throws Error or Cancelled.
LoadedFile loadFile(const QString& path, Progress& progress);
LoadedFile loadFile(const QString& path);

/// The bytes of a .diorama file, and back. Both throw Error, naming `name`.
QByteArray packScene(const Scene& scene, const QString& name);
LoadedFile unpackScene(const QByteArray& bytes, const QString& name);

/// Where saving keeps the version that it replaces. loadFile() reads it.
QString previousVersionOf(const QString& path);

/// Writes the form that the extension names. On an Error the previous scene there is still whole. A scene that could
/// not be opened again, being past a limit or holding a number out of range, is an Error too.
void saveScene(const Scene& scene, const QString& path);

} // namespace diorama
