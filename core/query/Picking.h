#pragma once

#include "core/scene/Pick.h"
#include "core/scene/View.h"

#include <functional>
#include <optional>

namespace diorama {

/// Says which nodes count. An empty one lets all through.
using NodeFilter = std::function<bool(NodeId)>;

/// The nearest visible mesh under a pixel. Triangles must be hit exactly, and culled or clipped ones are passed
/// through. Lines and points count within a few pixels.
std::optional<Pick> pick(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel,
                         const NodeFilter& filter = {});

/// Every surface on the line of sight, drawn or not, from near to far. With `isExact`, lines and points count only
/// as wide as they are drawn.
std::vector<Pick> pickAll(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel,
                          bool isExact = false, const NodeFilter& filter = {});

} // namespace diorama
