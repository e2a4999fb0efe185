#include "core/io/format/Migrations.h"

#include "core/Error.h"
#include "core/io/text/JsonText.h"
#include "core/platform/Files.h"
#include "core/scene/Scene.h"

#include <optional>

namespace diorama {
namespace {

/// Returns the file's version, which is one that `history` knows.
int checkedSceneVersion(const json::Item& document, const QString& fileName, const FormatHistory& history) {
    if (document["format"].toString() != "diorama")
        throw Error(fileName, Text::tr("this is not a Diorama scene: its “format” is not “diorama”"));
    const json::Item version = document["version"];
    if (version.toDouble() > history.newestVersion)
        throw Error(fileName,
                    Text::tr("it was saved by a newer Diorama: its format is version %1, and this one reads up to %2")
                        .arg(version.toDouble())
                        .arg(history.newestVersion));
    if (version.toInt() < firstSceneVersion)
        throw Error(fileName, Text::tr("its “version” is missing or is not a known one"));
    return version.toInt();
}

/// An older Diorama would ignore the order, and turn the node another way.
bool hasOtherRotationOrder(const Scene& scene) {
    for (uint32_t id = 1; id < scene.nodes.idLimit(); ++id)
        if (const Node* node = scene.nodes.find({id}); node && node->transform.order != RotationOrder::Xyz)
            return true;
    return false;
}

void runMigration(const Migration& step, QJsonObject& scene, const QString& fileName) {
    scene["version"] = step.fromVersion;
    try {
        step.rewrite(scene);
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& error) {
        throw Error(fileName, QString::fromUtf8(error.what()));
    }
}

} // namespace

const FormatHistory& sceneFormatHistory() {
    // A new version raises the number, and adds its step at the end of the list.
    static const FormatHistory history{.newestVersion = prefabSceneVersion, .steps = {{.fromVersion = 1}}};
    return history;
}

int lowestVersionFor(const Scene& scene) {
    const auto isNewShape = [&scene](MeshId id) {
        const std::optional<Shape>& shape = scene.meshes[id].shape;
        return shape && (shape->kind == ShapeKind::Wall || shape->kind == ShapeKind::Stairs);
    };
    const bool needsVersion2 =
        scene.prefabs.size() > 0 || std::ranges::any_of(scene.meshes.ids(), isNewShape) || hasOtherRotationOrder(scene);
    return needsVersion2 ? prefabSceneVersion : firstSceneVersion;
}

json::Tree migrateScene(json::Tree tree, const QString& fileName, const FormatHistory& history) {
    const int version = checkedSceneVersion(tree.root(), fileName, history);
    // A tree cannot be changed, so the steps work on a copy, which is made only if one of them needs it.
    std::optional<QJsonObject> scene;
    for (const Migration& step : history.steps) {
        if (step.fromVersion < version || !step.rewrite)
            continue;
        if (!scene)
            scene = tree.root().toQt().toObject();
        runMigration(step, *scene, fileName);
    }
    if (!scene)
        return tree;
    scene->insert("version", history.newestVersion);
    return {viewOf(json::value(*scene)), fileName};
}

} // namespace diorama
