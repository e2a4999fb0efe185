#pragma once

#include "core/document/Transaction.h"

#include <map>

// Edits that work on many materials, or many maps, at once.
namespace diorama {

/// The two families of lit materials.
enum class ShadingModel : uint8_t { Classic, MetalRoughness };

/// The nodes that show any of the materials, in the order of the tree.
std::vector<NodeId> usersOfMaterials(const Scene& scene, std::span<const MaterialId> materials);

/// The materials that the meshes at and below `nodes` show, each once, in rising order.
std::vector<MaterialId> materialsUnder(const Scene& scene, std::span<const NodeId> nodes);

/// Converts materials by the rules of core/shading/MaterialConversion.h, and returns how many it changed. It warns of
/// those that are unlit or have their own GLSL, which stay as they are, and of maps and tracks that lose their effect.
size_t convertMaterials(Transaction& edit, std::span<const MaterialId> materials, ShadingModel model);

/// Of each set of these materials that differ only in their names, keeps the first and deletes the others, whose users
/// get that one. Animated materials are left alone. Returns how many it deleted.
size_t mergeDuplicateMaterials(Transaction& edit, std::span<const MaterialId> materials);

/// Images for some of the slots of a material.
using MapSet = std::map<MapSlot, Texture>;

/// Fills slots of a material, and sets their factors so that the images show as they are. A roughness, metallic or
/// occlusion map makes a classic material a metal/roughness one.
void applyMaps(Transaction& edit, MaterialId material, const MapSet& maps);

} // namespace diorama
