#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/io/obj/ObjFile.h"

namespace diorama::obj {

/// The share of an import's progress that parseObj() reports. Building the meshes takes the rest.
inline constexpr double parsingShare = 0.7;

/// Reads an OBJ file on all cores. It leaves out each damaged statement, with a warning that names its line.
/// Throws Error if the file cannot be read or no geometry is left, or Cancelled.
ObjFile parseObj(const QString& path, Progress& progress, Warnings& warnings);

} // namespace diorama::obj
