#pragma once

#include "app/import/collada/ColladaDocument.h"
#include "core/io/model/ModelBuilder.h"

namespace diorama {

/// Where a skinned mesh stands in its rest pose. Its own node has no say in that.
struct SkinPlacement {
    std::string joint; ///< The id of its topmost joint's node, or empty if that cannot be found.
    Mat4 matrix{1};    ///< From the mesh's space to that joint's, or else to its own node's.
};

/// Replaces each use of a skin or morph by its plain geometry, and removes the animations, with warnings. Assimp
/// refuses whole files over these. Returns the places of the skinned meshes, by the ids of their nodes.
std::map<std::string, SkinPlacement> removeColladaControllers(ColladaDocument& document, ModelBuilder& builder);

} // namespace diorama
