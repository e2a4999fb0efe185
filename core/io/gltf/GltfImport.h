#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/scene/Scene.h"

namespace diorama {

/// Reads a .gltf or .glb file's default scene. Throws Error or Cancelled.
/// The names that it gives to unnamed objects are never translated, so a converted file is the same in every language.
Scene importGltf(const QString& path, Progress& progress, Warnings& warnings);

} // namespace diorama
