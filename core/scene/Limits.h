#pragma once

#include "core/scene/Scene.h"

namespace diorama {

/// What a scene may hold. Readers and edits keep to the same limits, so whatever is saved can be opened.

inline constexpr size_t mostNodes = 5'000'000;
inline constexpr size_t deepestTree = 100'000;
inline constexpr size_t mostMeshTriangles = 100'000'000;
/// Shapes and patterns take a few bytes in a file and much memory once built, so their totals are bounded too.
inline constexpr size_t mostShapeTriangles = 50'000'000;
inline constexpr size_t mostPatterns = 1'000;

/// These say which limit is passed, or give nothing. They need no geometry or image to be built.
QString excessOfNodes(size_t count);
QString excessOfTriangles(size_t count);
QString excessInTree(const Scene& scene);
/// The same for a tree that was within the limits until these nodes were added or moved. It reads only their branches.
QString excessInBranches(const Scene& scene, std::span<const NodeId> placed);
QString excessInAssets(const Scene& scene);

} // namespace diorama
