#include "core/io/ChildImport.h"

#include "core/Error.h"
#include "core/io/Files.h"
#include "core/io/format/ResArchive.h"
#include "core/io/format/SceneReader.h"
#include "core/io/format/SceneWriter.h"

#include <QFileInfo>
#include <QProcess>
#include <QScopeGuard>

namespace diorama {

namespace {

/// Beside this program, or else on the PATH.
QString importerProgram() {
    const QString name = "diorama-import", beside = qApp ? QCoreApplication::applicationDirPath() + '/' + name : name;
    return QFileInfo::exists(beside) ? beside : name;
}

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
    QProcess helper;
    // Its warnings must be in the language that this program speaks.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("DIORAMA_LANGUAGE", Text::tr("en", "the code of this language"));
    helper.setProcessEnvironment(environment);
    helper.start(qEnvironmentVariable("DIORAMA_IMPORT", importerProgram()), {QFileInfo(path).absoluteFilePath()},
                 QIODevice::ReadOnly);
    if (!helper.waitForStarted(-1))
        throw Error(name,
                    Text::tr("the importer %1 cannot be started: %2").arg(helper.program(), helper.errorString()));
    QByteArray errors;
    try {
        while (helper.state() != QProcess::NotRunning) {
            progress.throwIfCancelled();
            helper.waitForFinished(20);
            errors += helper.readAllStandardError();
            if (const std::optional<double> fraction = takeProgress(errors))
                progress.report(*fraction * helpersShare);
        }
    } catch (const Cancelled&) {
        helper.kill();
        helper.waitForFinished(-1);
        throw;
    }
    progress.narrowTo(helpersShare, 1 - helpersShare);
    const auto wholeAgain = qScopeGuard([&] { progress.narrowTo(0, 1); });
    progress.report(0);
    if (helper.exitStatus() != QProcess::NormalExit)
        throw Error(name, Text::tr("the importer crashed on it; the file is probably damaged"));
    if (helper.exitCode() != 0) {
        const QString cause = QString::fromUtf8(errors).trimmed().replace('\n', ' ').left(600);
        throw cause.startsWith(name + ':') ? Error(cause) : Error(name, cause);
    }

    const QByteArray packed = helper.readAllStandardOutput();
    const ArchiveAssets::Entries entries = readResArchive(viewOf(packed), name);
    ArchiveAssets assets(entries);
    Warnings repeated;
    const std::string_view warnings = assets.read("warnings").value_or("");
    return {readScene(assets.read("scene").value_or(""), name, assets, progress, repeated),
            QString::fromUtf8(QByteArrayView(warnings)).split(QChar(0), Qt::SkipEmptyParts)};
}

} // namespace diorama
