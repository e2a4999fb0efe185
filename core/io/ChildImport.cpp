#include "core/io/ChildImport.h"

#include "core/Error.h"
#include "core/io/format/ResArchive.h"
#include "core/io/format/SceneReader.h"
#include "core/io/format/SceneWriter.h"
#include "core/platform/ChildProcess.h"
#include "core/platform/Files.h"

#include <QFileInfo>
#include <QScopeGuard>

namespace diorama {

namespace {

/// The share of an import that the helper does. Reading its answer is the rest.
constexpr double helpersShare = 0.8;

/// Takes the helper's reports of progress out of what it wrote to its standard error, and returns the last.
std::optional<double> takeProgress(QByteArray& errors) {
    std::optional<double> fraction;
    for (qsizetype start = errors.indexOf('\x01'); start >= 0; start = errors.indexOf('\x01', start)) {
        const qsizetype end = errors.indexOf('\n', start);
        if (end < 0)
            break;
        fraction = std::clamp(errors.mid(start + 1, end - start - 1).toDouble(), 0.0, 1.0);
        errors.remove(start, end + 1 - start);
    }
    return fraction;
}

} // namespace

QByteArray progressForParent(double fraction) {
    return '\x01' + QByteArray::number(fraction, 'f', 3) + '\n';
}

std::vector<QByteArray> packForParent(const LoadedFile& loaded, const QString& fileName) {
    SceneContents contents = writeScene(loaded.scene, {fileName});
    contents.assets["scene"] = contents.json;
    contents.assets["warnings"] = loaded.warnings.join(QChar(0)).toUtf8();
    return writeResArchive(contents.assets, fileName);
}

LoadedFile importInChildProcess(const QString& path, Progress& progress) {
    const QString name = fileNameOf(path);
    if (FileBytes(path).view().empty())
        throw Error(name, Text::tr("the file is empty"));
    // The helper's warnings must be in the language that this program speaks.
    const std::map<QString, QString> environment{{"DIORAMA_LANGUAGE", Text::tr("en", "the code of this language")}};
    const QString program = qEnvironmentVariable("DIORAMA_IMPORT", siblingProgram("diorama-import"));
    const ChildResult helper =
        runChildProcess(program, {QFileInfo(path).absoluteFilePath()}, environment, [&](QByteArray& errors) {
            progress.throwIfCancelled();
            if (const std::optional<double> fraction = takeProgress(errors))
                progress.report(*fraction * helpersShare);
        });
    if (!helper.startError.isEmpty())
        throw Error(name, Text::tr("the importer %1 cannot be started: %2").arg(program, helper.startError));
    progress.narrowTo(helpersShare, 1 - helpersShare);
    const auto wholeAgain = qScopeGuard([&] { progress.narrowTo(0, 1); });
    progress.report(0);
    if (helper.crashed)
        throw Error(name, Text::tr("the importer crashed on it; the file is probably damaged"));
    if (helper.exitCode != 0) {
        const QString cause = QString::fromUtf8(helper.errors).trimmed().replace('\n', ' ').left(600);
        throw cause.startsWith(name + ':') ? Error(cause) : Error(name, cause);
    }

    const ArchiveAssets::Entries entries = readResArchive(viewOf(helper.output), name);
    ArchiveAssets assets(entries);
    Warnings repeated;
    const std::string_view warnings = assets.read("warnings").value_or("");
    return {readScene(assets.read("scene").value_or(""), name, assets, progress, repeated),
            QString::fromUtf8(QByteArrayView(warnings)).split(QChar(0), Qt::SkipEmptyParts)};
}

} // namespace diorama
