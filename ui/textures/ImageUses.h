#pragma once

#include "core/scene/Pick.h"
#include "ui/workspace/Workspace.h"

// What image files can become. Each of these loads them in the background, and is one undo step.
namespace diorama {

/// What images are dropped on: the part of a mesh, some materials, or neither.
struct ImageTarget {
    std::optional<Pick> part = {};
    std::vector<MaterialId> materials = {};
};

/// Fills the slots of the target's material with the images, going by their names. With no target, it tells the user
/// what to do instead.
void textureWithImages(Workspace& workspace, const QStringList& paths, const ImageTarget& target);

/// Makes the image the sky: a box if the five other faces lie beside it, and otherwise a panorama.
void useImageAsSky(Workspace& workspace, const QString& path);

/// Whether dropping these images makes them the sky: one HDR image that is not named as a map, or a sky box's six
/// faces.
bool areImagesOfSky(const QStringList& paths);

/// Does one or the other with images that the user has dropped.
void useDroppedImages(Workspace& workspace, const QStringList& paths, const ImageTarget& target);

} // namespace diorama
