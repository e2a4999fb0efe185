#pragma once

#include "core/io/scan/ScanFile.h"
#include "core/io/scan/ScanSource.h"

namespace diorama {

/// Whether a file is exactly as long as a binary STL file with its header would be.
bool hasLengthOfBinaryStl(std::string_view bytes);

/// Reads the facets of a binary STL file, with their colours. Throws Error or Cancelled.
ScanMesh readBinaryStl(const ScanSource& source);

} // namespace diorama
