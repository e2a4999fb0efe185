#pragma once

#include "core/document/Transaction.h"

#include <functional>

namespace diorama {

// Edits to geometry.

/// Moves each node's origin to a point of the world, and leaves its mesh and children where they are.
/// A mesh is copied if any other node has it. Lights, cameras and clip planes are passed over.
void setOrigins(Transaction& edit, std::span<const NodeId> ids, const std::function<Vec3(NodeId)>& originOf);

// These act on the meshes at and below `ids`, for all their users. A shape becomes a plain mesh.

/// Works out smooth normals from the faces. Edges that bend by more than `creaseDegrees` stay sharp.
void recomputeNormals(Transaction& edit, std::span<const NodeId> ids, double creaseDegrees);
/// Turns the faces inside out: both their normals and their winding.
void flipNormals(Transaction& edit, std::span<const NodeId> ids);

} // namespace diorama
