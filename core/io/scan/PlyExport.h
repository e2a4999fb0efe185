#pragma once

#include "core/io/model/ExportJob.h"

namespace diorama {

/// Writes the job's meshes, joined into one, as a binary PLY file. Throws Error.
void exportPly(ExportJob& job);

} // namespace diorama
