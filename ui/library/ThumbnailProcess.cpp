#include "ui/library/ThumbnailProcess.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/edit/MergeEdits.h"
#include "core/io/SceneFile.h"
#include "core/io/packed/PackedPath.h"
#include "core/platform/ChildProcess.h"
#include "core/platform/Files.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QTemporaryDir>

namespace diorama {

namespace {

constexpr int maxThumbnailMegabytes = 256;
constexpr int maxThumbnailSeconds = 60;

QImage drawInChildProcess(const QString& path, const QString& name, const QTemporaryDir& scratch,
                          const Progress& progress) {
    if (!scratch.isValid())
        throw Error(name, scratch.errorString());
    if (QFileInfo(fileOnDisk(path)).size() > qint64(maxThumbnailMegabytes) << 20)
        throw Error(name, Text::tr("files over %1 MB get no thumbnail").arg(maxThumbnailMegabytes));
    const QDeadlineTimer deadline{std::chrono::seconds(maxThumbnailSeconds)};
    const auto watch = [&](QByteArray& /*errors*/) {
        progress.throwIfCancelled();
        if (deadline.hasExpired())
            throw Error(name, Text::tr("its thumbnail took over %1 seconds").arg(maxThumbnailSeconds));
    };
    const QString program = qEnvironmentVariable("DIORAMA_PROGRAM", siblingProgram("diorama"));
    const QString output = scratch.filePath("thumbnail.png");
    // What the child unpacks goes with the scratch folder, even if the child is killed.
    const std::map<QString, QString> environment{{"DIORAMA_LANGUAGE", Text::tr("en", "the code of this language")},
                                                 {"TMPDIR", scratch.path()}};
    const ChildResult child = runChildProcess(program, {"thumbnail", path, output}, environment, watch);
    if (!child.startError.isEmpty())
        throw Error(program, child.startError);
    if (child.crashed)
        throw Error(name, Text::tr("drawing it crashed; the file is probably damaged"));
    QImage image(output, "png");
    if (child.exitCode == 0 && !image.isNull())
        return image;

    // The driver may have written lines of its own before the program's last word.
    constexpr qsizetype maxCauseLength = 400;
    QString cause = QString::fromUtf8(child.errors).trimmed().section('\n', -1).left(maxCauseLength);
    for (const QString& prefix : {QString("diorama: "), fileNameOf(path) + ": "})
        if (cause.startsWith(prefix))
            cause.remove(0, prefix.size());
    throw cause.startsWith(name + ':') ? Error(cause) : Error(name, cause);
}

} // namespace

QImage drawThumbnailOfFile(const QString& path, const Progress& progress) {
    return drawInChildProcess(path, fileNameOf(path), QTemporaryDir(), progress);
}

QImage drawThumbnailOfScene(const Scene& scene, const QString& name, const Progress& progress) {
    Scene trimmed = sceneOfNodes(scene, scene.children({}));
    trimmed.world = scene.world;
    const QByteArray bytes = packScene(trimmed, name);
    const QTemporaryDir scratch;
    QFile file(scratch.filePath("prefab.diorama"));
    if (!scratch.isValid() || !file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush())
        throw Error(name, file.errorString());
    return drawInChildProcess(file.fileName(), name, scratch, progress);
}

} // namespace diorama
