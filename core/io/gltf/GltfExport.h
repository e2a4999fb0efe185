#pragma once

#include "core/io/model/ExportJob.h"

namespace diorama {

/// Writes the job's nodes, with their meshes, materials, lights, cameras and animation, as one .glb or .gltf file. The
/// extension of the job's path decides which. Throws Error.
void exportGltf(ExportJob& job);

} // namespace diorama
