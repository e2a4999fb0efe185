#pragma once

#include "core/scene/Poses.h"
#include "core/scene/Scene.h"
#include "ui/viewport/OrbitCamera.h"

#include <optional>
#include <span>

namespace diorama {

// Bringing nodes into sight among other objects. `ids` must have some bounds, and no node may lie below another.

/// Whether a view shows the nodes well enough to be kept: they are in the picture, of a size that can be made out, and
/// not hidden by other meshes.
bool isInPlainSight(const Scene& scene, const Poses& poses, std::span<const NodeId> ids, const View& view);

/// A camera that is aimed at the nodes, with no other mesh between or around it. It turns from `start` as little as it
/// can, and comes closer where there is no room. There is none if the nodes are buried in something.
std::optional<OrbitCamera> findClearView(const Scene& scene, const Poses& poses, std::span<const NodeId> ids,
                                         const OrbitCamera& start, QSize size);

} // namespace diorama
