#pragma once

#include "core/geometry/DetailLevels.h"

namespace diorama {

/// The levels of detail of a mesh that has only points, from fine to coarse. Each level keeps one point in each cell
/// of a grid, and its error is the width of a cell. Throws Cancelled.
std::vector<DetailLevel> cloudLevelsOf(const Geometry& cloud, const Progress& progress);

} // namespace diorama
