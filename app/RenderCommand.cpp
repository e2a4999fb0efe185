#include "app/Arguments.h"
#include "app/Commands.h"
#include "core/io/Files.h"
#include "core/io/Images.h"
#include "core/io/SceneFile.h"
#include "render/HeadlessContext.h"
#include "render/Renderer.h"

namespace diorama {
namespace {

/// By name, or failing that by id.
NodeId cameraCalled(const Scene& scene, const QString& wanted, const QString& path) {
    NodeId byName, byKey;
    QStringList names;
    scene.walk([&](NodeId id, const Node& node) {
        if (!node.camera())
            return;
        names.append(node.name);
        byName = !byName && node.name == wanted ? id : byName;
        byKey = node.key == wanted ? id : byKey;
    });
    if (!byName && !byKey)
        throw Error(fileNameOf(path),
                    names.isEmpty() ? Text::tr("there is no camera “%1”, nor any other").arg(wanted)
                                    : Text::tr("there is no camera “%1”; it has %2").arg(wanted, names.join(", ")));
    return byName ? byName : byKey;
}

} // namespace

void runRender(const QStringList& arguments) {
    const Arguments parsed(arguments, {"gles"}, {"o|output", "size", "samples", "camera"});
    const QString path = parsed.files({"FILE"}).front();
    if (!parsed.has("output"))
        throw UsageError(Text::tr("%1 is missing.").arg("-o OUT.png"));
    const QSize size = parsed.size("size", {1280, 720}, largestImageSide);
    const int samples = parsed.integer("samples", 4, 1, 4096);

    const LoadedFile loaded = loadFile(path);
    printWarnings(loaded.warnings);
    const Scene& scene = loaded.scene;
    const Poses poses(scene);
    const View view = parsed.has("camera")
                          ? viewThrough(scene, poses, cameraCalled(scene, parsed.text("camera"), path), size)
                          : defaultView(scene, poses, size);

    const HeadlessContext context(parsed.has("gles") ? GraphicsApi::OpenGlEs : GraphicsApi::OpenGl);
    const QImage picture = Renderer().drawImage({scene, poses, view, samples});
    saveImage(picture.convertToFormat(QImage::Format_RGB888), parsed.text("output"));
}

} // namespace diorama
