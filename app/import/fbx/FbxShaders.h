#pragma once

#include "app/import/common/MaterialRecipe.h"
#include "app/import/fbx/FbxDocument.h"

namespace diorama {

// FBX itself has only Lambert and Phong materials. Maya and 3ds Max add the settings of their current ones as
// properties with names such as "Maya|baseColor", and Blender gives some of Phong's a meaning of its own.

/// Reads all of a material but its textures. `blenderVersion` is as FbxDocument gives it.
MaterialRecipe fbxColorsOf(const FbxObject& material, int blenderVersion);

/// Whether the material uses the texture that is connected to a property. Some have a switch for each.
bool isFbxMapInUse(const FbxObject& material, std::string_view property);

/// The slot for the texture that is connected to a property, or nothing if we have none for it.
std::optional<MapSlot> fbxSlotOf(const FbxObject& material, std::string_view property, int blenderVersion);

} // namespace diorama
