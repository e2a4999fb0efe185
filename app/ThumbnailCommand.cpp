#include "app/ThumbnailCommand.h"

#include "core/Text.h"
#include "core/io/SceneFile.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"
#include "core/platform/Process.h"
#include "render/HeadlessContext.h"
#include "render/Picture.h"

#include <QFileInfo>

namespace diorama {

namespace {

constexpr QSize thumbnailSize(128, 128);

/// A view from above that the meshes fill as far as they can.
View closeView(const Scene& scene, const Poses& poses, const Box& box) {
    View view{Vec3(0), defaultOrientation(), {}, thumbnailSize};
    const Box seen = tightBounds(scene, poses, scene.children({}),
                                 Mat4(glm::transpose(view.orientation)) * translation(-box.center()));
    const double reach = std::max(seen.radius(), 1e-6);
    view.eye = box.center() + view.orientation * (seen.center() + Vec3(0, 0, reach * 2));
    view.camera.projection = Projection::Orthographic;
    view.camera.height = std::max({seen.size().x, seen.size().y, 1e-6}) * 1.06;
    view.camera.nearClip = reach / 2;
    view.camera.farClip = reach * 4;
    return view;
}

QImage thumbnailOfScene(const QString& path) {
    const std::future<void> driver = HeadlessContext::preload(GraphicsApi::OpenGl);
    Scene scene = loadFile(path).scene;
    const Poses poses(scene);
    const Box box = meshBounds(scene, poses, scene.children({}));
    const bool hasOwnView = isSceneFile(path) && defaultCamera(scene);
    if (box.isEmpty() && !hasOwnView)
        throw Error(fileNameOf(path), Text::tr("it has nothing to show"));
    const View view = hasOwnView ? defaultView(scene, poses, thumbnailSize) : closeView(scene, poses, box);

    driver.wait();
    const HeadlessContext context;
    Film film(std::move(scene), Film::through({}, view), {.transparent = !hasOwnView});
    film.setRunsUserShaders(false);
    Progress unwatched;
    return film.draw(std::nullopt, unwatched).image;
}

} // namespace

void runThumbnail(const Arguments& parsed) {
    // A file that hangs this program must not make it outlive the editor.
    exitWithParentProcess();
    const QStringList files = parsed.files({"FILE", "OUT.png"});
    const QString& path = files.front();
    if (!imageSuffixes().contains(QFileInfo(path).suffix().toLower())) {
        saveImage(thumbnailOfScene(path), files.back());
        return;
    }
    const QImage pixels = loadTexture(path).image->pixels;
    const QSize size = pixels.size().scaled(thumbnailSize, Qt::KeepAspectRatio).expandedTo({1, 1});
    saveImage(pixels.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation), files.back());
}

} // namespace diorama
