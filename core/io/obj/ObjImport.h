#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/scene/Scene.h"

/// Both functions throw Error or Cancelled.
namespace diorama {

/// A scene with one top-level node that holds the file's objects and groups, each where the file puts it.
Scene importObj(const QString& path, Progress& progress, Warnings& warnings);

/// All the file's geometry, with one slot for each material in order of first use. Its libraries are not read.
MeshData importObjAsMesh(const QString& path, Progress& progress, Warnings& warnings);

} // namespace diorama
