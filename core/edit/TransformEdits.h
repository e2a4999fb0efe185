#pragma once

#include "core/document/Transaction.h"

#include <functional>

namespace diorama {

/// The inverse of a node's world matrix. Throws Error if the node is scaled to nothing.
Mat4 worldToChildren(const Transaction& edit, NodeId parent);

/// Gives each node a transform, relative to its parent.
void setTransforms(Transaction& edit, std::span<const std::pair<NodeId, Transform>> transforms);
/// Gives each node the transform that yields its world matrix. No node may lie below another.
void setWorldMatrices(Transaction& edit, std::span<const std::pair<NodeId, Mat4>> poses);

/// Puts a node at a point of the world, turned as `orientation` is. It keeps its size.
void placeNode(Transaction& edit, NodeId id, const Vec3& position, const Mat3& orientation);

/// Moves nodes by an offset in the world.
void translateNodes(Transaction& edit, std::span<const NodeId> ids, const Vec3& offset);

/// Rotates or scales nodes in the world about a point.
void transformNodes(Transaction& edit, std::span<const NodeId> ids, const Mat3& linear, const Vec3& pivot);

/// Multiplies each node's own scale, so that none is sheared, and spreads their origins from `pivot` along `axes`.
void scaleNodes(Transaction& edit, std::span<const NodeId> ids, const Vec3& factors, const Mat3& axes,
                const Vec3& pivot);

/// Runs `change`, then puts whatever is below `ids`, and not among them, back where it was in the world.
void leavingChildren(Transaction& edit, std::span<const NodeId> ids, const std::function<void()>& change);

/// The size of what is at and below a node, along its own axes, in the world's metres.
Vec3 dimensionsOf(const Scene& scene, const Poses& poses, NodeId id);

/// The point about which a set of nodes turns: the centre of the box around their origins.
Vec3 pivotOf(const Scene& scene, const Poses& poses, std::span<const NodeId> ids);

} // namespace diorama
