#pragma once

#include "core/io/scan/ScanFile.h"
#include "core/io/scan/ScanSource.h"

namespace diorama {

/// Reads a text file with one point on each line. The format has no standard, so the columns are known by the names in
/// a heading, or else by their values. Throws Error or Cancelled.
ScanFile readXyz(ScanSource& source);

} // namespace diorama
