#pragma once

#include "core/document/Transaction.h"
#include "core/prefab/PrefabModel.h"

namespace diorama {

// Edits that make a prefab from a model or another scene, and keep it up to date with that file.

/// The first prefab that was made from the file at an absolute path, or a null id.
PrefabId findPrefabOfFile(const Scene& scene, const QString& path);

/// Adds a prefab that holds a file's objects, with their assets and clips, and places none. `scale` is the number of
/// metres in one of the file's units.
///
/// The prefab keeps the file's origin if that lies near the middle of the model's base. Otherwise its origin is the
/// middle of the base, so that it stands where it is placed and turns on the spot.
PrefabId addPrefabFromFile(Transaction& edit, const PrefabModel& model, double scale = 1);

/// Gives a prefab the objects of a newer reading of its file, and passes the change on to its placements. Objects are
/// matched by name, or in a scene file by id. Overrides stay, and so do the materials of each matched object, the
/// objects that the user added to the prefab, and the absence of those that the user deleted from it.
void updatePrefabFromFile(Transaction& edit, PrefabId id, const PrefabModel& model);

} // namespace diorama
