#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/scene/Scene.h"

namespace diorama {

/// Reads an FBX, Collada, 3DS or 3MF file. Throws Error, whose message may lack the file's name. On a damaged
/// file Assimp may also crash or hang, which is why this runs in a process of its own.
Scene importWithAssimp(const QString& path, Progress& progress, Warnings& warnings);

} // namespace diorama
