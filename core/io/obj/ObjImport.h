#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/scene/Scene.h"

namespace diorama {

/// Reads an OBJ file and its MTL libraries. The scene has one top-level node, which holds the file's objects and
/// groups, each where the file puts it. Throws Error or Cancelled.
Scene importObj(const QString& path, Progress& progress, Warnings& warnings);

/// Reads all of an OBJ file's geometry as one mesh, with a slot for each material in order of first use. The libraries
/// are not read. Throws Error or Cancelled.
MeshData importObjAsMesh(const QString& path, Progress& progress, Warnings& warnings);

} // namespace diorama
