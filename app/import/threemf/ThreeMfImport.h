#pragma once

#include "app/import/common/ModelSource.h"
#include "core/scene/Scene.h"

namespace diorama {

/// Reads a 3MF file, with its extensions for materials and for production. Throws Error.
/// Assimp is not used, as it drops the unit, the names, the colours of triangles and the objects in other parts.
Scene importThreeMf(const ModelSource& source);

} // namespace diorama
