#include "app/Arguments.h"
#include "app/Commands.h"
#include "core/io/Files.h"
#include "core/io/Images.h"
#include "core/io/SceneFile.h"
#include "render/HeadlessContext.h"
#include "render/Picture.h"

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
    const Arguments parsed(arguments, {"gles", "transparent"}, {"o|output", "size", "samples", "camera", "region"});
    const QString path = parsed.files({"FILE"}).front();
    if (!parsed.has("output"))
        throw UsageError(Text::tr("%1 is missing.").arg("-o OUT.png"));
    const std::optional<QSize> wantedSize = parsed.size("size", largestPictureSide);
    const std::optional<int> samples = parsed.integer("samples", 1, 4096);
    const std::optional<QRect> region = parsed.rectangle("region", largestPictureSide);

    const LoadedFile loaded = loadFile(path);
    printWarnings(loaded.warnings);
    const Scene& scene = loaded.scene;
    Output output = scene.world.output;
    const QSize size = wantedSize.value_or(QSize(output.width, output.height));
    output.samples = samples.value_or(output.samples);
    output.transparent |= parsed.has("transparent");
    // The scene's own region is in pixels of its own size.
    output.cropped = region || (output.cropped && !wantedSize);
    if (region) {
        output.regionStart = {region->x(), region->y()};
        output.regionSize = {region->width(), region->height()};
    }
    const Poses poses(scene);
    const View view = parsed.has("camera")
                          ? viewThrough(scene, poses, cameraCalled(scene, parsed.text("camera"), path), size)
                          : defaultView(scene, poses, size);

    const HeadlessContext context(parsed.has("gles") ? GraphicsApi::OpenGlEs : GraphicsApi::OpenGl);
    Progress unwatched;
    const Picture picture = renderPicture(scene, poses, view, output, unwatched);
    printWarnings(picture.problems);
    saveImage(picture.image, parsed.text("output"));
}

} // namespace diorama
