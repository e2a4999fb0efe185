#pragma once

#include "app/import/common/ModelSource.h"
#include "core/scene/Scene.h"

namespace diorama {

/// Reads a Collada file. Its XML is mended, and Assimp then reads the tree, the meshes and the materials. Throws Error.
Scene importCollada(const ModelSource& source);

} // namespace diorama
