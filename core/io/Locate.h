#pragma once

#include "core/Progress.h"
#include "core/scene/Scene.h"

#include <map>

namespace diorama {

/// What a search found for a scene's missing files, ready for restoreMissingFiles().
struct FoundFiles {
    std::map<TextureId, ImagePtr> images;
    /// For each placeholder of a missing MTL file, its material as the only one of a scene.
    std::map<TextureId, Scene> materials;
    QStringList warnings; ///< Also names what is still missing.
};

bool hasMissingFiles(const Scene& scene);

/// Looks by name, in any letter case, in `folder` and all below it. Throws Cancelled.
FoundFiles locateMissing(const Scene& scene, const QString& folder, Progress& progress);

} // namespace diorama
