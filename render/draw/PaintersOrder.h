#pragma once

#include "render/draw/SurfaceDraw.h"

#include <deque>

namespace diorama {

// The painter's algorithm, which stands in for the depth buffer in a view that has that switched off. Transparent
// surfaces in an ordinary view are sorted by SurfaceDraws.

/// Above this many triangles, the painter's algorithm sorts whole objects instead.
inline constexpr size_t maxPaintedTriangles = 30'000;

/// Replaces the draws with one list of blended ones, from the farthest triangle to the nearest, by their centres.
/// The part for each single triangle is added to `pieces`, which must outlive the draws.
void sortForPainting(SurfaceDraws& draws, const Instances& instances, std::deque<MeshPart>& pieces);

} // namespace diorama
