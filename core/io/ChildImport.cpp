#include "core/io/ChildImport.h"

#include "core/Error.h"
#include "core/io/Files.h"
#include "core/io/format/ResArchive.h"
#include "core/io/format/SceneReader.h"
#include "core/io/format/SceneWriter.h"

#include <QFileInfo>
#include <QProcess>

namespace diorama {

namespace {

/// Beside this program, or else on the PATH.
QString importerProgram() {
    const QString name = "diorama-import", beside = qApp ? QCoreApplication::applicationDirPath() + '/' + name : name;
    return QFileInfo::exists(beside) ? beside : name;
}

} // namespace

std::vector<QByteArray> packForParent(const LoadedFile& loaded, const QString& fileName) {
    SceneContents contents = writeScene(loaded.scene, {});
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
    while (helper.state() != QProcess::NotRunning) {
        if (progress.isCancelled())
            helper.kill();
        helper.waitForFinished(20);
    }
    progress.report(0.8);
    if (helper.exitStatus() != QProcess::NormalExit)
        throw Error(name, Text::tr("the importer crashed on it; the file is probably damaged"));
    if (helper.exitCode() != 0) {
        const QString cause = QString::fromUtf8(helper.readAllStandardError()).trimmed().replace('\n', ' ').left(600);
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
