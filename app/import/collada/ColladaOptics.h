#pragma once

#include "app/import/common/Xml.h"
#include "core/scene/Node.h"

#include <optional>

namespace diorama {

// Collada's lights and cameras point along their node's negative Z, as ours do. `unit` is the file's, in metres.

Camera colladaCameraOf(pugi::xml_node camera, double unit);

/// There is no result for an ambient light.
std::optional<Light> colladaLightOf(pugi::xml_node light, double unit);

} // namespace diorama
