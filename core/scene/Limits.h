#pragma once

#include "core/scene/Scene.h"

namespace diorama {

// What a scene may hold. Readers and edits keep to the same limits, so whatever is saved can be opened.

inline constexpr size_t maxNodes = 5'000'000;
inline constexpr size_t maxTreeDepth = 100'000;
inline constexpr size_t maxMeshTriangles = 100'000'000;
/// Shapes and patterns take a few bytes in a file and much memory once built, so their totals are bounded too.
inline constexpr size_t maxShapeTriangles = 50'000'000;
inline constexpr size_t maxPatterns = 1'000;

// Each function below returns a message that names the limit that is passed, or an empty string if none is.
// None needs a geometry or an image to be built first.

/// Checks a number of nodes.
QString nodeLimitError(size_t count);
/// Checks the number of triangles in one mesh.
QString triangleLimitError(size_t count);
/// Checks the number of nodes and the depth of the tree.
QString treeLimitError(const Scene& scene);
/// The same for a tree that was within the limits until these nodes were added or moved. It reads only their branches.
QString branchLimitError(const Scene& scene, std::span<const NodeId> placed);
/// Checks the meshes, the shapes and the patterns.
QString assetLimitError(const Scene& scene);

} // namespace diorama
