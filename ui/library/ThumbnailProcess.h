#pragma once

#include "core/Progress.h"
#include "core/scene/Scene.h"

#include <QImage>

namespace diorama {

// These have `diorama thumbnail` draw a picture in a child process, so that a file that crashes or hangs the reader or
// the driver costs only its own thumbnail. The program is looked for beside this one, unless the environment variable
// DIORAMA_PROGRAM gives its path. They wait for it, may run on any thread, and throw Error or Cancelled.

QImage drawThumbnailOfFile(const QString& path, const Progress& progress);

/// `name` is what an error calls the scene.
QImage drawThumbnailOfScene(const Scene& scene, const QString& name, const Progress& progress);

} // namespace diorama
