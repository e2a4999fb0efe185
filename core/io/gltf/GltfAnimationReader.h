#pragma once

#include "core/io/gltf/GltfData.h"

namespace diorama::gltf {

/// Adds a clip for each animation of the given nodes, which are keyed by their index in the file.
/// It plays from the start unless an earlier one moves the same thing.
void importAnimations(Data& data, ModelBuilder& builder, const std::map<int, NodeId>& nodes);

} // namespace diorama::gltf
