#pragma once

#include "core/io/scan/ScanFile.h"
#include "core/io/scan/ScanSource.h"

namespace diorama {

/// Reads a text file in Geomview's Object File Format, with any normals, colours and UVs. Throws Error or Cancelled.
ScanFile readOff(ScanSource& source);

} // namespace diorama
