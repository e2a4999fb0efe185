#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/scene/Scene.h"

namespace diorama {

/// The extensions that importScan() reads, in lower case and without the dot.
QStringList scanSuffixes();

/// Reads a PLY, STL, OFF or XYZ file, as its extension says. Throws Error or Cancelled.
Scene importScan(const QString& path, Progress& progress, Warnings& warnings);

} // namespace diorama
