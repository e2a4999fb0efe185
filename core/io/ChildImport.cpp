#include "core/io/ChildImport.h"

#include "core/Error.h"
#include "core/io/format/ArchiveAssets.h"
#include "core/io/format/ResArchive.h"
#include "core/io/format/SceneReader.h"
#include "core/io/format/SceneWriter.h"
#include "core/platform/ChildProcess.h"
#include "core/platform/Files.h"

#include <QFileInfo>
#include <QScopeGuard>

namespace diorama {
namespace {

/// The share of the reported progress that the child's work takes. Reading its answer takes the rest.
constexpr double childsShare = 0.8;

/// Begins a line of progress, to tell it from an error message. It is a control character that no message holds.
constexpr char progressMark = '\x01';

// The entries of the child's archive, apart from the assets.
constexpr const char* childSceneEntry = "scene";
constexpr const char* childWarningsEntry = "warnings";
constexpr QChar childWarningSeparator = u'\0';

/// Removes the complete lines of progress from what the child wrote to its standard error, and returns the last value.
std::optional<double> takeProgress(QByteArray& errors) {
    std::optional<double> fraction;
    while (true) {
        const qsizetype start = errors.indexOf(progressMark);
        const qsizetype end = start < 0 ? -1 : errors.indexOf('\n', start);
        if (end < 0)
            return fraction;
        fraction = std::clamp(errors.mid(start + 1, end - start - 1).toDouble(), 0.0, 1.0);
        errors.remove(start, end + 1 - start);
    }
}

/// Throws Error unless the child, which ran on the file `name`, ended well.
void checkChildImportEnded(const ChildResult& child, const QString& name) {
    if (child.crashed)
        throw Error(name, Text::tr("the importer crashed on it; the file is probably damaged"));
    if (child.exitCode == 0)
        return;
    constexpr qsizetype maxCauseLength = 600;
    const QString cause = QString::fromUtf8(child.errors).trimmed().replace('\n', ' ').left(maxCauseLength);
    if (cause.startsWith(name + ':'))
        throw Error(cause);
    throw Error(name, cause);
}

LoadedFile unpackFromChild(const QByteArray& archive, const QString& name, Progress& progress) {
    const ArchiveAssets::Entries entries = readResArchive(viewOf(archive), name);
    ArchiveAssets assets(entries);
    const std::string_view warnings = assets.read(childWarningsEntry).value_or("");
    // The reader would only repeat what the child has said, as of a missing image.
    Warnings ignored;
    return {readScene(assets.read(childSceneEntry).value_or(""), name, assets, progress, ignored),
            QString::fromUtf8(QByteArrayView(warnings)).split(childWarningSeparator, Qt::SkipEmptyParts)};
}

} // namespace

QByteArray progressForParent(double fraction) {
    return progressMark + QByteArray::number(fraction, 'f', 3) + '\n';
}

std::vector<QByteArray> packForParent(const LoadedFile& loaded, const QString& fileName) {
    SceneContents contents = writeScene(loaded.scene, {fileName});
    contents.assets[childSceneEntry] = contents.json;
    contents.assets[childWarningsEntry] = loaded.warnings.join(childWarningSeparator).toUtf8();
    return writeResArchive(contents.assets, fileName);
}

LoadedFile importInChildProcess(const QString& path, Progress& progress, double start) {
    const QString name = fileNameOf(path);
    if (FileBytes(path).view().empty())
        throw Error(name, Text::tr("the file is empty"));
    // The child's warnings must be in the language that this program speaks.
    const std::map<QString, QString> environment{{"DIORAMA_LANGUAGE", Text::tr("en", "the code of this language")}};
    const QString program = qEnvironmentVariable("DIORAMA_IMPORT", siblingProgram("diorama-import"));
    const auto widenAgain = qScopeGuard([&] { progress.narrowTo(0, 1); });
    const double childsEnd = start + childsShare * (1 - start);
    progress.narrowTo(start, childsEnd - start);
    // Some of Assimp's readers start counting again for each of their passes.
    double furthest = 0;
    const auto watch = [&](QByteArray& errors) {
        furthest = std::max(furthest, takeProgress(errors).value_or(0));
        progress.report(furthest);
    };
    const ChildResult child = runChildProcess(program, {QFileInfo(path).absoluteFilePath()}, environment, watch);
    if (!child.startError.isEmpty())
        throw Error(name, Text::tr("the importer %1 cannot be started: %2").arg(program, child.startError));

    progress.narrowTo(childsEnd, 1 - childsEnd);
    progress.report(0);
    checkChildImportEnded(child, name);
    return unpackFromChild(child.output, name, progress);
}

} // namespace diorama
