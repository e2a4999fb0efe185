#include "app/ViewedScene.h"

#include "app/Console.h"
#include "core/Text.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"

namespace diorama {
namespace {

/// The first camera with that name, or failing that the one with that key in the scene file. Throws Error.
NodeId cameraCalled(const Scene& scene, const QString& wanted, const QString& path) {
    NodeId byName, byKey;
    QStringList names;
    scene.walk([&](NodeId id, const Node& node) {
        if (!node.camera())
            return;
        names.append(node.name);
        if (!byName && node.name == wanted)
            byName = id;
        if (node.key == wanted)
            byKey = id;
    });
    if (!byName && !byKey)
        throw Error(fileNameOf(path),
                    names.isEmpty() ? Text::tr("there is no camera “%1”, nor any other").arg(wanted)
                                    : Text::tr("there is no camera “%1”; it has %2").arg(wanted, names.join(", ")));
    return byName ? byName : byKey;
}

/// Makes the clips with that name the only ones that play from the start. Throws Error if there is none.
void playOnly(Scene& scene, const QString& wanted, const QString& path) {
    QStringList names;
    for (const AnimationId id : scene.animations.ids()) {
        names.append(scene.animations[id].name);
        scene.animations[id].autoplay = names.back() == wanted;
    }
    if (!names.contains(wanted))
        throw Error(fileNameOf(path), names.isEmpty()
                                          ? Text::tr("there is no clip “%1”, nor any other").arg(wanted)
                                          : Text::tr("there is no clip “%1”; it has %2").arg(wanted, names.join(", ")));
}

} // namespace

ViewedScene::ViewedScene(const Arguments& parsed, const QString& path)
    : wantedSize(parsed.size("size", largestPictureSide)), seconds(parsed.number("time", 0, 1e9)) {
    LoadedFile loaded = loadFile(path);
    printWarnings(loaded.warnings);
    scene = std::move(loaded.scene);
    size = wantedSize.value_or(QSize(scene.world.output.width, scene.world.output.height));
    if (parsed.has("clip")) {
        playOnly(scene, parsed.text("clip"), path);
        seconds = seconds.value_or(0);
    }
    const NodeId camera =
        parsed.has("camera") ? cameraCalled(scene, parsed.text("camera"), path) : defaultCamera(scene);
    findView =
        Film::through(camera, camera ? View{.camera = {}, .size = size} : defaultView(scene, Poses(scene), size));
}

void ViewedScene::moveToTime() {
    if (!seconds)
        return;
    ChangeSet changes;
    Animator().show(scene, cuesAt(scene, *seconds), changes);
}

} // namespace diorama
