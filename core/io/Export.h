#pragma once

#include "core/scene/Scene.h"

#include <QStringList>

namespace diorama {

/// The extensions of the formats that exportModel() writes, in lower case and without the dot.
QStringList exportSuffixes();

/// Writes the visible nodes at and below `roots` as a model, each at its place in the world, in metres. The extension
/// of `path` chooses the format. An OBJ file gets an MTL file and a folder of images beside it.
///
/// Returns messages for the user that say what the format could not hold. Throws Error if the extension is not one of
/// exportSuffixes(), there is nothing to export, or a file cannot be written.
QStringList exportModel(const Scene& scene, std::span<const NodeId> roots, const QString& path);

} // namespace diorama
