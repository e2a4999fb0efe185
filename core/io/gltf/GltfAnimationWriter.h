#pragma once

#include "core/io/gltf/GltfFile.h"
#include "core/io/model/ExportJob.h"

namespace diorama::gltf {

/// A node that has been added to the file.
struct WrittenNode {
    int index = 0;
    /// False if the file gives it another transform than its own, so that its tracks would not fit.
    bool isAnimatable = true;
};

/// Adds an animation for each clip that moves, turns or scales one of `nodes`. Other tracks are noted as lost.
void addAnimations(ExportJob& job, File& file, const std::map<NodeId, WrittenNode>& nodes);

} // namespace diorama::gltf
