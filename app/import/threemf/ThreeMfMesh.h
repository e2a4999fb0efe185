#pragma once

#include "app/import/threemf/ThreeMfProperties.h"

namespace diorama {

/// Adds the mesh of an `<object>` to the builder's scene, with a slot for each of its materials. Colours that vary
/// within the object become vertex colours.
MeshInstance addThreeMfMesh(pugi::xml_node object, const QString& name, ThreeMfProperties& properties,
                            ModelBuilder& builder);

} // namespace diorama
