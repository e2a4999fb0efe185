#pragma once

#include "app/import/common/ModelSource.h"
#include "core/scene/Scene.h"

namespace diorama {

/// Reads an FBX file, of text or binary. Assimp reads its meshes, and all else comes from an FbxDocument. Throws Error.
Scene importFbx(const ModelSource& source);

} // namespace diorama
