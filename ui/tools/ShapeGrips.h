#pragma once

#include "ui/tools/Grips.h"

namespace diorama {

/// Adds the grips of a node that shows a wall or stairs: those for its size, and two for each door or window. Any other
/// node has none.
void addShapeGrips(std::vector<Grip>& grips, const Viewport& viewport, NodeId id);

} // namespace diorama
