#pragma once

#include "core/document/Transaction.h"

/// Edits to meshes, materials and textures, and to the links that lead to them.
namespace diorama {

/// The nodes with a mesh at and below `ids`.
std::vector<NodeId> meshNodesUnder(const Scene& scene, std::span<const NodeId> ids);

/// Adds a material under a name that no other has.
MaterialId addMaterial(Transaction& edit, Material material);
/// The copy is animated like the original.
MaterialId duplicateMaterial(Transaction& edit, MaterialId id);
/// Its users fall back to the default material.
void deleteMaterial(Transaction& edit, MaterialId id);

/// Gives the material to every part of the meshes at and below `ids`.
void assignMaterial(Transaction& edit, std::span<const NodeId> ids, MaterialId material);
/// Gives the material to one slot of each node.
void assignMaterial(Transaction& edit, std::span<const NodeId> ids, uint32_t slot, MaterialId material);

/// The id of a texture with the same image and settings that no clip animates, added if the scene has none.
TextureId findOrAddTexture(Transaction& edit, Texture texture);
/// Turns the maps of a material that comes from `source` to equal textures of this scene, adding those that it lacks.
void adoptTextures(Transaction& edit, Material& material, const Scene& source);
/// Sets a link to a texture, or clears it, and removes the previous texture if nothing else uses it.
/// A material's first image in a slot turns that slot's colour white, if it was grey.
void linkTexture(Transaction& edit, const Property& link, uint32_t owner, TextureId texture);

/// Takes the six faces in the order of Sky::faces.
void setSkyBox(Transaction& edit, std::span<const Texture> faces);

/// Gives each node that shares its mesh a mesh of its own.
void makeMeshesUnique(Transaction& edit, std::span<const NodeId> ids);
/// Gives the meshes at and below `ids` their own copy of each material that something else uses too.
void makeMaterialsUnique(Transaction& edit, std::span<const NodeId> ids);

/// Shows an image on one part of one node, through a material of its own if anything else has that one.
void paintPart(Transaction& edit, NodeId id, uint32_t slot, Texture texture);

/// Removes the materials, textures and meshes that nothing uses. Returns the number of materials.
size_t purgeUnused(Transaction& edit);

void removeMeshesIfUnused(Transaction& edit, std::span<const MeshId> ids);

/// Clears every link to nodes that are about to be removed, and warns of each camera that loses its target.
void clearLinksTo(Transaction& edit, const std::vector<NodeId>& ids);

} // namespace diorama
