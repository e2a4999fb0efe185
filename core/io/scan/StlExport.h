#pragma once

#include "core/io/model/ExportJob.h"

namespace diorama {

/// Writes the job's triangles as one binary STL file. Throws Error.
void exportStl(ExportJob& job);

} // namespace diorama
