#pragma once

#include "core/Progress.h"
#include "core/scene/Scene.h"

#include <map>

namespace diorama {

/// What a search found for a scene's missing files, ready for restoreMissingFiles().
struct FoundFiles {
    /// The image that was found for each missing texture.
    std::map<TextureId, ImagePtr> images;
    /// When an OBJ file's MTL library is missing, each of its materials gets a missing texture that names the library.
    /// For each such texture, this has a scene that holds only the real material and its textures.
    std::map<TextureId, Scene> materials;
    QStringList warnings; ///< These also name the files that are still missing.
    /// The path of each of `images`.
    std::map<TextureId, QString> imageFiles = {};
};

/// Whether some texture's image, or some MTL library, could not be found or read.
bool hasMissingFiles(const Scene& scene);

/// Searches `folder` and all the folders below it for the missing files, by name and in any letter case, and reads
/// those that it finds. It does not change the scene. Throws Cancelled.
FoundFiles locateMissing(const Scene& scene, const QString& folder, Progress& progress);

} // namespace diorama
