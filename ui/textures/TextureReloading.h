#pragma once

#include "ui/workspace/Workspace.h"

namespace diorama {

/// The textures that remember the files that they were read from.
std::vector<TextureId> texturesWithFiles(const Scene& scene);

/// The title of the undo step that reloads these files, of which there is at least one.
QString titleOfReloading(const std::set<QString>& files);

/// Reads the files of some textures again in the background, and gives them the new images as one undo step. It tells
/// the user whether anything changed. A file that cannot be read is reported, and does not hold up the others.
void reloadTextures(Workspace& workspace, const std::vector<TextureId>& ids);

} // namespace diorama
