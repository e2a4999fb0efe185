#pragma once

#include "core/scene/Pick.h"
#include "core/scene/View.h"

#include <functional>
#include <optional>

namespace diorama {

/// Says whether a node counts in a search. An empty filter lets every node count.
using NodeFilter = std::function<bool(NodeId)>;

/// The nearest visible mesh under a pixel, or nothing. `pixel` counts from the top left corner of the view's picture,
/// so the middle of the first pixel is (0.5, 0.5).
///
/// Triangles must be hit exactly, and those that are culled or cut away are passed through. Lines and points count
/// within four pixels. The bounds of every node are tested, and the first ray to reach a mesh builds its triangle tree.
std::optional<Pick> pick(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel,
                         const NodeFilter& filter = {});

/// Every surface on a pixel's line of sight, from near to far. Those that are not drawn are listed too, and
/// Pick::absence says why. With `isExact`, lines and points count only as wide as they are drawn.
std::vector<Pick> pickAll(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel,
                          bool isExact = false, const NodeFilter& filter = {});

} // namespace diorama
