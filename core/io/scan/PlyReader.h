#pragma once

#include "core/io/scan/ScanFile.h"
#include "core/io/scan/ScanSource.h"

namespace diorama {

/// Reads a PLY file, in text or in binary. Throws Error or Cancelled.
ScanFile readPly(ScanSource& source);

} // namespace diorama
