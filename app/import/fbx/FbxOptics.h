#pragma once

#include "app/import/fbx/FbxDocument.h"
#include "core/scene/Node.h"

namespace diorama {

// `attribute` holds the settings of a NodeAttribute object, and `unit` is the length of the file's unit in metres.

/// An FBX camera looks along its node's X, with Y up.
/// `zoomUnit` is how many metres an orthographic camera shows when its zoom is 1.
Camera fbxCameraOf(const FbxProperties& attribute, double unit, double zoomUnit);

/// An FBX light shines along its node's negative Y. There is no result for an area or volume light.
/// `blenderVersion` is as FbxDocument gives it.
std::optional<Light> fbxLightOf(const FbxProperties& attribute, double unit, int blenderVersion);

} // namespace diorama
