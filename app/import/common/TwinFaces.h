#pragma once

#include "core/geometry/Geometry.h"

namespace diorama {

/// What one material slot of a mesh stands for, after separateTwinFaces().
struct SlotSide {
    uint32_t original = 0;   ///< The slot whose material it takes.
    bool isOneSided = false; ///< Whether that must be drawn from the front only.
};

/// SketchUp and others write a face twice, back to back, to give each side a material. If both were drawn from both
/// sides, they would flicker through each other. This finds the parts that are mostly such twins, and gives the twins
/// slots that hold nothing else. It returns an entry for each slot, which may now be more than `slotCount`.
std::vector<SlotSide> separateTwinFaces(MeshData& mesh, uint32_t slotCount);

} // namespace diorama
