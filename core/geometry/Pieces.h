#pragma once

#include "core/geometry/Geometry.h"

#include <span>

namespace diorama {

// Cutting a mesh into pieces. The time that each function takes is linear in the vertices and indices.

/// Says which piece each point, line and triangle of a mesh belongs to.
struct Partition {
    uint32_t pieceCount = 0;                ///< The pieces are numbered in the order in which the mesh first uses them.
    std::vector<uint32_t> pieceOfPrimitive; ///< In the order of the mesh's parts.
};

/// Puts primitives in one piece if they have a corner at the same position, whether or not it is the same vertex. The
/// points that touch no line or triangle make one piece together.
Partition partitionByLooseParts(const MeshData& mesh);

/// Puts primitives in one piece if their slots are in the same group. There must be a group for each slot.
Partition partitionBySlots(const MeshData& mesh, std::span<const uint32_t> groupOfSlot);

/// A mesh that has been cut from another, and lies in the same space.
struct Piece {
    MeshData data;
    std::vector<uint32_t> originalSlots; ///< For each of its material slots, the one that the other mesh used.
};

/// The pieces of a mesh, each with only the vertices and slots that it uses.
std::vector<Piece> cutIntoPieces(const MeshData& mesh, const Partition& partition);

} // namespace diorama
