#pragma once

#include "core/document/Transaction.h"
#include "core/io/Locate.h"

// Edits that tie a scene to the files that it came from.
namespace diorama {

/// Notes in each mesh of a freshly read model where it came from, so that it can be reloaded.
void markSource(Scene& model, const QString& path);

/// The imported meshes at and below `ids`, grouped by the path of the file that they came from.
std::map<QString, std::vector<MeshId>> meshesBySource(const Scene& scene, std::span<const NodeId> ids);

/// Gives meshes the geometry that they have in `model`, a newer reading that markSource() has seen. Nodes stay
/// where they are, and each face keeps its material. Returns what could not be matched, or is new.
QStringList reloadMeshes(Transaction& edit, std::span<const MeshId> meshes, const Scene& model);

/// Gives a texture the image that was read from `file`, and keeps its settings.
void reloadTexture(Transaction& edit, TextureId id, const ImagePtr& image, const QString& file);

/// Puts the images and materials that locateMissing() found in place of their placeholders.
void restoreMissingFiles(Transaction& edit, const FoundFiles& found);

} // namespace diorama
