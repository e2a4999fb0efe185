#pragma once

#include "core/io/SceneFile.h"
#include "ui/workspace/Workspace.h"

namespace diorama {

/// A surface for imported models to stand on, in the world.
struct ImportLanding {
    Vec3 point;
    Vec3 normal;
};

/// What an import has added to the scene.
struct ImportedNodes {
    std::vector<NodeId> roots = {};
    Vec3 anchor{0};             ///< The point that they were put at.
    bool areSideBySide = false; ///< Each root is a file of its own, and they stand in rows.
};

/// Is called when the files have been read, and told whether they hold lights. It replaces the open scene by the one
/// that they are to start, or returns false to give the import up.
using SceneStarter = std::function<bool(bool bringsLights)>;

/// The paths without those that only serve a model or a scene: material libraries, buffers, images and folders.
QStringList withoutCompanionFiles(QStringList paths);

/// Reads the files in the background, adds them to the scene as one undo step, and then calls `then`. A file that fails
/// is reported, and the others still arrive. Several stand side by side. One keeps the coordinates of its file, unless
/// there is a `landing`. With `startScene`, they go into a new scene instead.
void startImporting(Workspace& workspace, const QStringList& paths, const std::optional<ImportLanding>& landing,
                    const std::function<void(const ImportedNodes&)>& then, const SceneStarter& startScene = {});

} // namespace diorama
