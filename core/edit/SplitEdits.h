#pragma once

#include "core/document/Transaction.h"

namespace diorama {

/// Where splitMeshes() cuts.
enum class SplitBy : uint8_t { LooseParts, Material };

/// The most pieces that one split may add.
inline constexpr size_t maxSplitPieces = 10'000;

/// Turns each mesh node at and below `ids` into a group of its pieces, and returns the groups. A group has a new id,
/// but keeps the node's key, name, place, children and animation. Nothing moves, and other users of a mesh keep it
/// whole.
///
/// A mesh that is all one piece stays as it is, and so does a part of a prefab that is not open. It warns of such
/// parts, and if there was nothing to split. Throws Error if there would be too many pieces.
std::vector<NodeId> splitMeshes(Transaction& edit, std::span<const NodeId> ids, SplitBy by);

} // namespace diorama
