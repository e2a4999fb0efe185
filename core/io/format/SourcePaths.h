#pragma once

#include "core/scene/Scene.h"

namespace diorama {

// An open scene holds the absolute paths of the models that it imported. A scene file holds them relative to its own
// folder, so that it does not give away the user's folders and still reloads after the project has been moved.

/// What a scene file in `folder` writes for `path`. A path that is not absolute stays as it is.
QString pathForSceneFile(const QString& path, const QString& folder);

/// Makes the relative paths absolute, in a scene that was read from a file in `folder`.
void resolvePaths(Scene& scene, const QString& folder);

} // namespace diorama
