#pragma once

#include "core/io/scan/ScanFile.h"
#include "core/io/scan/ScanSource.h"

namespace diorama {

/// Reads the solids of an STL file in text. Throws Cancelled.
std::vector<ScanMesh> readTextStl(ScanSource& source);

} // namespace diorama
