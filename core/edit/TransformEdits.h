#pragma once

#include "core/document/Transaction.h"

#include <functional>

namespace diorama {

// Edits that move, turn and scale nodes. Points and offsets are in the world, in metres. Where a cued clip drives a
// node, they set keyframes. Those that work in the world throw Error if a node's parent has a scale of zero.

/// The matrix from the world to the space in which the children of `parent` are placed: the inverse of its world
/// matrix, or the identity for a null id. Throws Error if its scale is zero.
Mat4 worldToChildren(const Transaction& edit, NodeId parent);

/// Gives each node a transform, relative to its parent.
void setTransforms(Transaction& edit, std::span<const std::pair<NodeId, Transform>> transforms);

/// Gives each node the transform that yields this world matrix. No node may lie below another.
void setWorldMatrices(Transaction& edit, std::span<const std::pair<NodeId, Mat4>> poses);

/// Puts a node at a point of the world, with its axes along the columns of `orientation`. It keeps its size.
void placeNode(Transaction& edit, NodeId id, const Vec3& position, const Mat3& orientation);

/// Moves nodes by an offset. Here and below, a node whose ancestor is also listed only moves with that ancestor.
void translateNodes(Transaction& edit, std::span<const NodeId> ids, const Vec3& offset);

/// Applies a rotation, scale or reflection to nodes, in the world's axes and about the point `pivot`.
void transformNodes(Transaction& edit, std::span<const NodeId> ids, const Mat3& linear, const Vec3& pivot);

/// Scales nodes by `factors` along the columns of `axes`, about `pivot`, without shearing any: their origins spread out
/// exactly, and each of a node's own axes takes the factor of the nearest of `axes`.
void scaleNodes(Transaction& edit, std::span<const NodeId> ids, const Vec3& factors, const Mat3& axes,
                const Vec3& pivot);

/// Runs `change`, which moves `ids`, and then puts their other descendants back where they were in the world.
void leavingChildren(Transaction& edit, std::span<const NodeId> ids, const std::function<void()>& change);

/// The size of a node with its descendants, measured along its own axes, in the world's metres.
Vec3 dimensionsOf(const Scene& scene, const Poses& poses, NodeId id);

/// The point about which a set of nodes turns by default: the centre of the box around their origins.
Vec3 pivotOf(const Scene& scene, const Poses& poses, std::span<const NodeId> ids);

} // namespace diorama
