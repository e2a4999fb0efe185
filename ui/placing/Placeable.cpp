#include "ui/placing/Placeable.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/edit/PrefabEdits.h"
#include "core/edit/PrefabFileEdits.h"
#include "core/io/SceneFile.h"
#include "core/io/packed/PackedPath.h"
#include "core/scene/PrefabParts.h"

namespace diorama {

PrefabId Placeable::prefabIn(const Scene& scene) const {
    if (file)
        return findPrefabOfFile(scene, file->model.file);
    for (const PrefabId id : scene.prefabs.ids())
        if (scene.prefabs[id].key == prefabKey)
            return id;
    return {};
}

PrefabId Placeable::findOrAddPrefab(Transaction& edit) const {
    if (const PrefabId id = prefabIn(edit.scene()))
        return id;
    if (!file)
        throw Error(Text::tr("The prefab “%1” is no longer in the scene.").arg(name));
    for (const QString& warning : file->warnings)
        edit.warn(warning);
    return addPrefabFromFile(edit, file->model, unit);
}

std::vector<NodeId> Placeable::place(Transaction& edit, std::span<const Transform> poses) const {
    if (poses.empty())
        return {};
    const PrefabId prefab = findOrAddPrefab(edit);
    std::vector<NewPlacement> placements;
    for (Transform pose : poses) {
        pose.scale = Vec3(unit / edit.scene().prefabs[prefab].source.scale);
        placements.push_back({prefab, pose});
    }
    return placePrefabs(edit, placements);
}

Placeable placeableOf(const Scene& scene, PrefabId id) {
    const Prefab& prefab = scene.prefabs[id];
    return {.name = prefab.name,
            .path = prefab.source.file,
            .prefabKey = prefab.key,
            .file = nullptr,
            .meshes = std::make_shared<const Scene>(meshesOfPrefab(scene, id)),
            .parts = prefab.parts,
            .base = ModelBase(prefab.parts->tree, scene),
            .builtUnit = prefab.source.scale,
            .unit = prefab.source.scale};
}

Placeable loadPlaceable(const QString& path, Progress& progress) {
    const auto file = std::make_shared<const LoadedPrefab>(loadPrefabFile(path, progress));
    // The prefab is made in a scene of its own, so that the ghost has the very origin that the placements will have.
    Document scratch;
    Transaction edit(scratch, file->model.name);
    const PrefabId id = addPrefabFromFile(edit, file->model);
    Placeable placeable = placeableOf(edit.scene(), id);
    placeable.prefabKey.clear();
    placeable.file = file;
    if (!placeable.base.bounds().isEmpty())
        placeable.unit = likelyUnit(path, largest(placeable.base.bounds().size()));
    return placeable;
}

double likelyUnit(const QString& path, double extent) {
    if (isSceneFile(path))
        return 1;
    // glTF is in metres by definition, so it is doubted only at a far greater size.
    const QString model = withoutGzipSuffix(path);
    const bool isGltf = model.endsWith(".glb", Qt::CaseInsensitive) || model.endsWith(".gltf", Qt::CaseInsensitive);
    const double mostMetres = isGltf ? 300 : 30;
    constexpr double mostCentimetres = 600;
    if (extent <= mostMetres)
        return 1;
    return extent <= mostCentimetres ? 0.01 : 0.001;
}

Scene meshesOfPrefab(const Scene& scene, PrefabId id) {
    Scene alone;
    alone.meshes = scene.meshes;
    alone.materials = scene.materials;
    alone.textures = scene.textures;
    alone.world.colorSpace = scene.world.colorSpace;
    alone.world.sky = studioSky();

    const Scene& tree = scene.prefabs[id].parts->tree;
    const Poses poses(tree);
    const NodeId root = alone.addNode({});
    tree.walk([&](NodeId part, const Node& node) {
        if (!node.instance() || !poses.isShown(part))
            return;
        Node copy;
        copy.content = node.content;
        copy.transform = Transform::fromMatrix(poses.matrix(part), {});
        alone.addNode(std::move(copy), root);
    });
    return alone;
}

} // namespace diorama
