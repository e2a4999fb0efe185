#pragma once

#include "core/io/model/ExportJob.h"

namespace diorama {

/// Writes the job's meshes as an OBJ file, with an MTL file and a folder of images beside it. Throws Error.
void exportObj(ExportJob& job);

} // namespace diorama
