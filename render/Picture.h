#pragma once

#include "core/Progress.h"
#include "render/Renderer.h"

namespace diorama {

struct Picture {
    QImage image; ///< Has an alpha channel only if the output is transparent.
    QStringList problems;
};

/// Draws a finished picture of any size, in tiles, with the current context. `view.size` is the whole picture's.
/// More than four samples, or a camera with an aperture, draws that many frames and averages them.
/// Throws Error or Cancelled.
Picture renderPicture(const Scene& scene, const Poses& poses, const View& view, const Output& output,
                      Progress& progress, int tileSide = 2048);

} // namespace diorama
