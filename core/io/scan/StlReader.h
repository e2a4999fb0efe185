#pragma once

#include "core/io/scan/ScanFile.h"
#include "core/io/scan/ScanSource.h"

namespace diorama {

/// Reads an STL file, in text or in binary, with a mesh for each solid. Its normals are those of its facets at best,
/// and often zero, so they are passed over. Throws Error or Cancelled.
ScanFile readStl(ScanSource& source);

} // namespace diorama
