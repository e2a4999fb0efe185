#pragma once

#include "app/import/fbx/FbxDocument.h"

namespace diorama {

/// The matrix from the unit and axes that a file declares to metres, with Y up and Z to the front.
Mat4 fbxToWorld(const FbxProperties& settings);

/// Where an FBX node stands, and what its children need to know of that.
struct FbxPlacement {
    Mat4 matrix{1};         ///< To the parent's space.
    Vec3 scale{1};          ///< The node's scale along its own axes, with any that it has taken over from above.
    Vec3 inheritedScale{1}; ///< The part of `scale` that it has taken over.
};

/// Combines a node's pivots, offsets, rotations and way of inheriting scale.
FbxPlacement fbxPlacementOf(const FbxProperties& node, const FbxPlacement& parent);

/// The geometric transform, which moves a node's own mesh and not its children.
Mat4 fbxGeometricMatrix(const FbxProperties& node);

} // namespace diorama
