#pragma once

#include "core/document/Transaction.h"

#include <map>

/// Edits to meshes, materials and textures, and to the links that lead to them.

namespace diorama {

class IdMap;

/// The nodes that show a mesh, among `ids` and their descendants.
std::vector<NodeId> meshNodesUnder(const Scene& scene, std::span<const NodeId> ids);

/// Adds a material. If another has its name, it gets a number.
MaterialId addMaterial(Transaction& edit, Material material);

/// Adds a copy of a material, which shares its textures and is animated like it.
MaterialId duplicateMaterial(Transaction& edit, MaterialId id);

/// Deletes a material, and the textures that only it used. Whatever used it gets the default material.
void deleteMaterial(Transaction& edit, MaterialId id);

/// Deletes materials in the same way, but whatever used one gets its heir. No heir may itself be deleted.
void deleteMaterials(Transaction& edit, const std::map<MaterialId, MaterialId>& heirs);

/// Makes everything that uses a material, in the scene and in its prefabs, use that material's replacement.
void replaceMaterials(Transaction& edit, const IdMap& replacements);

/// Gives the material to every slot of the meshes at and below `ids`. A null id is the default material.
void assignMaterial(Transaction& edit, std::span<const NodeId> ids, MaterialId material);

/// Gives the material to one slot of each of these nodes. A node whose mesh has no such slot is skipped.
void assignMaterial(Transaction& edit, std::span<const NodeId> ids, uint32_t slot, MaterialId material);

/// Returns a texture of the scene that has the same image and settings and that no clip animates. If there is none, it
/// adds this one.
TextureId findOrAddTexture(Transaction& edit, Texture texture);

/// Prepares a material of another scene, `source`, to be added to this one: each link to a texture is changed to an
/// equal texture of this scene, which is added if it is missing.
void adoptTextures(Transaction& edit, Material& material, const Scene& source);

/// Sets or clears the link `link` of the object `owner`, and deletes the previous texture if nothing else uses it.
/// A map multiplies its colour, so when an empty slot of a material is filled, a grey or black colour becomes white.
void linkTexture(Transaction& edit, const Property& link, uint32_t owner, TextureId texture);

/// Sets the six images of the sky box, given in the order of Sky::faces.
void setSkyBox(Transaction& edit, std::span<const Texture> faces);

/// Gives each of these nodes that shares its mesh a copy of its own.
void makeMeshesUnique(Transaction& edit, std::span<const NodeId> ids);

/// Gives the meshes at and below `ids` their own copy of each material that some other node uses too.
void makeMaterialsUnique(Transaction& edit, std::span<const NodeId> ids);

/// The material of one slot of one node, which is first copied if any other node uses it. In place of the default
/// material it adds one called `nameIfNew`.
MaterialId ownMaterialOfPart(Transaction& edit, NodeId id, uint32_t slot, const QString& nameIfNew);

/// Shows an image on one slot of one node, as its diffuse map. If other nodes use that slot's material, the node first
/// gets a copy of it.
void paintPart(Transaction& edit, NodeId id, uint32_t slot, Texture texture);

/// Deletes the materials, textures and meshes that nothing uses. Returns the number of materials that it deleted.
size_t purgeUnused(Transaction& edit);

/// Deletes those of the meshes that no node shows, in the scene or in a prefab.
void removeMeshesIfUnused(Transaction& edit, std::span<const MeshId> ids);

/// Clears every link to nodes that are about to be removed, and warns of each camera that loses its target.
void clearLinksTo(Transaction& edit, const std::vector<NodeId>& ids);

} // namespace diorama
