#pragma once

#include "core/document/Transaction.h"
#include "core/io/PrefabFile.h"
#include "ui/placing/Footprint.h"

namespace diorama {

/// Something to make placements of: one of the scene's prefabs, or a file that becomes one when it is first placed.
struct Placeable {
    QString name;
    QString path;                             ///< Of the file that it was made from, if any.
    QString prefabKey;                        ///< Set for one of the scene's prefabs.
    std::shared_ptr<const LoadedPrefab> file; ///< Set for a file.
    std::shared_ptr<const Scene> meshes;      ///< As meshesOfPrefab() gives them.
    PrefabPartsPtr parts;                     ///< What the prefab held when this was made.
    ModelBase base;                           ///< Of `meshes`.
    double builtUnit = 1;                     ///< The metres in one of the file's units, as `meshes` has them.
    double unit = 1;                          ///< The same, as it is to be placed.

    /// How much larger than `meshes` its placements are.
    double scale() const { return unit / builtUnit; }
    /// Its prefab, or a null id if the scene does not have that.
    PrefabId prefabIn(const Scene& scene) const;
    /// Its prefab, which is added if it is a file that the scene does not have yet. Throws Error if it is a prefab that
    /// has been deleted.
    PrefabId findOrAddPrefab(Transaction& edit) const;
    /// Adds a placement at each of these poses in the world, and returns them.
    std::vector<NodeId> place(Transaction& edit, std::span<const Transform> poses) const;
};

Placeable placeableOf(const Scene& scene, PrefabId id);

/// Reads a model or a scene, and gives it its likelyUnit(). It may run on any thread. Throws Error or Cancelled.
Placeable loadPlaceable(const QString& path, Progress& progress);

/// The metres in one unit of a file whose model is `extent` units long: 1, unless that would make it gigantic.
double likelyUnit(const QString& path, double extent);

/// A scene for drawing a prefab by itself. It has the visible meshes under one top-level group, in soft light.
Scene meshesOfPrefab(const Scene& scene, PrefabId id);

} // namespace diorama
