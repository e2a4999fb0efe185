#pragma once

#include "app/import/common/ModelSource.h"
#include "core/scene/Scene.h"

namespace diorama {

/// Reads a 3D Studio (3DS) file. Assimp reads its meshes, materials and tree. Throws Error.
Scene importStudio(const ModelSource& source);

} // namespace diorama
