#pragma once

#include "core/Warnings.h"
#include "core/io/obj/MtlFile.h"

namespace diorama::obj {

/// Reads the materials of an MTL file. It leaves out what is damaged or unsupported, with a warning that names its
/// line. Throws Error if the file cannot be read.
std::vector<MtlMaterial> parseMtl(const QString& path, Warnings& warnings);

} // namespace diorama::obj
