#pragma once

#include "core/scene/Pick.h"
#include "ui/workspace/Workspace.h"

namespace diorama {

// What an image file can become. Each of these loads it in the background, and is one undo step.

/// Textures the part of a mesh that was hit. With no hit, it tells the user what to do instead.
void textureWithImage(Workspace& workspace, const QString& path, const std::optional<Pick>& hit);

/// Makes the image the sky: a box if the five other faces lie beside it, and otherwise a panorama.
void useImageAsSky(Workspace& workspace, const QString& path);

} // namespace diorama
