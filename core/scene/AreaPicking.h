#pragma once

#include "core/scene/Picking.h"

namespace diorama {

/// The visible meshes of which some primitive lies in a part of the picture, in front of others or not.
std::vector<NodeId> meshesIn(const Scene& scene, const Poses& poses, View view, const QRect& area);

/// The visible meshes whose bounds a view leaves out, as the renderer does.
std::vector<NodeId> culledMeshes(const Scene& scene, const Poses& poses, const View& view);

/// The vertex in sight that is nearest to a pixel, within `radius` pixels. Only the filter's meshes count, or hide any.
std::optional<Vec3> pickVertex(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel,
                               double radius, const NodeFilter& filter = {});

/// The vertex of the visible meshes at and below `roots` that is nearest to a point; with none, the nearest origin.
Vec3 nearestVertex(const Scene& scene, const Poses& poses, std::span<const NodeId> roots, const Vec3& point);

} // namespace diorama
