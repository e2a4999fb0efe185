#pragma once

#include "core/Progress.h"
#include "core/scene/Scene.h"

// Reading and writing scenes and models by file name. All these functions may run on any thread.
namespace diorama {

/// What reading a scene or a model gives.
struct LoadedFile {
    Scene scene;          ///< All that could be read.
    QStringList warnings; ///< What was left out or mended, as messages for the user that name the file and the place.
    bool isDamaged =
        false; ///< Some of what the file held is not in `scene`, so saving over it would lose that for good.
};

/// Whether a path ends in `.diorama` or `.diorama.json`, in any letter case. The file need not exist.
bool isSceneFile(const QString& path);
/// The extensions of the models that loadFile() can import, in lower case and without the dot. Those of the
/// archives that models come in are among them.
QStringList modelSuffixes();
/// The file's name without its folder and extension: "room" for "a/room.diorama.json".
QString baseNameOf(const QString& path);

/// Reads a scene, or imports a model, with all its meshes and images. The extension chooses the format. OBJ, STL, PLY,
/// OFF and XYZ are read in this process. Other models are read by the program `diorama-import`, which is looked for
/// beside this one and then on the PATH.
///
/// A model may be gzipped, or lie in a zip, KMZ or ZAE archive. A path that goes on into the archive, such as
/// "pack.zip/chair/chair.obj", names one of its models. Otherwise one is chosen, and a warning names any others.
///
/// It reports to `progress` as it goes, and throws Cancelled if that is cancelled. It throws Error if the file cannot
/// be read or memory runs out. A missing or damaged image or mesh asset is only a warning.
LoadedFile loadFile(const QString& path, Progress& progress);
/// The same, with no way to watch or cancel it. Throws Error.
LoadedFile loadFile(const QString& path);

/// Returns the bytes of a `.diorama` file that holds the scene and its assets. Throws Error, which calls the file
/// `name`, if the scene could not be opened again.
QByteArray packScene(const Scene& scene, const QString& name);
/// Reads the bytes of a `.diorama` file. It opens no other file. Throws Error, which calls the file `name`.
LoadedFile unpackScene(const QByteArray& bytes, const QString& name);

/// The path at which saveScene() keeps the file that it replaces: `path` with ".bak" added. loadFile() can read it.
QString previousVersionOf(const QString& path);

/// Saves a scene as an archive if `path` ends in `.diorama`, or as text with a folder of assets if it ends in
/// `.diorama.json`. The data is on the disk when this returns.
///
/// Throws Error for any other extension, if writing fails, or if the scene could not be opened again because it is past
/// a limit or holds a number out of range. The scene that was at `path` before is then still whole.
void saveScene(const Scene& scene, const QString& path);

} // namespace diorama
