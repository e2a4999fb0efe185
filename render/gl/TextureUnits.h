#pragma once

#include "core/scene/Material.h"

#include <epoxy/gl.h>

namespace diorama {

/// The texture units of the surface shader. A material's maps come first, in the order of MapSlot.
enum Unit : GLuint { SkyUnit = mapSlotKeys.size(), BlurredSkyUnit, ShadowUnit, IndexUnit, VertexUnit };

} // namespace diorama
