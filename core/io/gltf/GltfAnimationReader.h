#pragma once

#include "core/io/gltf/GltfData.h"

namespace diorama::gltf {

/// Adds a clip for each of the file's animations that moves one of `nodes`, which has the scene's id for each node's
/// index in the file. A clip plays from the start unless an earlier one that does so moves the same thing.
void importAnimations(Data& data, ModelBuilder& builder, const std::map<int, NodeId>& nodes);

} // namespace diorama::gltf
