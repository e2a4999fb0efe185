#include "app/Arguments.h"
#include "app/Console.h"
#include "app/Translation.h"
#include "core/io/format/ResArchive.h"
#include "core/platform/Files.h"
#include "core/platform/Process.h"

#include <QDir>

namespace diorama {
namespace {

QString resgenUsage() {
    return Text::tr(R"(Usage:
  resgen FILE... > OUT.res           write an archive; a FILE that is an archive gives its entries
  resgen --list ARCHIVE              print each entry's size and name
  resgen --extract ARCHIVE [FOLDER]  write the entries into a folder (the current one))");
}

/// The name of the entry for a file. As in tar, it lacks whatever would lead out of the folder that it is extracted to.
QByteArray entryNameFor(const QString& path) {
    QStringList steps = QDir::cleanPath(path).split('/', Qt::SkipEmptyParts);
    steps.removeAll("..");
    return steps.join('/').toUtf8();
}

void pack(const QStringList& paths) {
    if (paths.isEmpty())
        throw UsageError(Text::tr("%1 is missing.").arg("FILE"));
    if (isTerminal(stdout))
        throw UsageError(Text::tr("An archive is binary: send the output to a file."));
    std::map<QByteArray, QByteArray> entries;
    const auto add = [&](const QByteArray& name, std::string_view bytes) {
        if (entries.contains(name))
            printWarnings({Text::tr("%1 is given twice, and the later one is kept").arg(name)});
        entries[name] = copyOf(bytes);
    };
    for (const QString& path : paths) {
        const FileBytes file(path);
        if (isResArchive(file.view())) {
            for (const auto& [name, bytes] : readResArchive(file.view(), fileNameOf(path)))
                add(name, bytes);
        } else {
            add(entryNameFor(path), file.view());
        }
        file.checkWhole();
    }
    for (const QByteArray& piece : writeResArchive(entries, Text::tr("standard output")))
        std::fwrite(piece.constData(), 1, size_t(piece.size()), stdout);
}

/// Where an entry is extracted to. Throws Error for a name that is absolute, goes up, or passes through a link that is
/// already there.
QString safePathFor(const QByteArray& name, const QString& folder, const QString& archive) {
    QString path = folder;
    for (const QString& step : QString::fromUtf8(name).replace('\\', '/').split('/')) {
        path += '/' + step;
        if (step.isEmpty() || step == ".." || step.contains(QChar(0)) || QFileInfo(path).isSymLink())
            throw Error(archive,
                        Text::tr("the entry “%1” would lead outside the folder, so nothing is extracted").arg(name));
    }
    return path;
}

void unpack(const QString& archive, const QString& folder) {
    const FileBytes file(archive);
    // Every name is checked before any file is written.
    std::vector<std::pair<QString, std::string_view>> files;
    for (const auto& [name, bytes] : readResArchive(file.view(), fileNameOf(archive)))
        files.emplace_back(safePathFor(name, QDir(folder).absolutePath(), fileNameOf(archive)), bytes);
    for (const auto& [path, bytes] : files) {
        QDir().mkpath(QFileInfo(path).path());
        const QByteArray whole = copyOf(bytes);
        file.checkWhole();
        writeFileAtomically(path, whole);
    }
}

void runResgen(const QStringList& arguments) {
    const Arguments parsed(arguments, {"list", "extract", "h|help", "version"});
    if (parsed.has("help")) {
        printLine(stdout, resgenUsage());
    } else if (parsed.has("version")) {
        printLine(stdout, "resgen " DIORAMA_VERSION);
    } else if (parsed.has("extract")) {
        const QStringList files =
            parsed.files().size() > 1 ? parsed.files({"ARCHIVE", "FOLDER"}) : parsed.files({"ARCHIVE"});
        unpack(files[0], files.value(1, "."));
    } else if (parsed.has("list")) {
        const QString path = parsed.files({"ARCHIVE"}).front();
        const FileBytes file(path);
        for (const auto& [name, bytes] : readResArchive(file.view(), fileNameOf(path)))
            printLine(stdout, QString::number(bytes.size()).rightJustified(10) + ' ' + name);
    } else {
        pack(parsed.files());
    }
}

} // namespace
} // namespace diorama

int main(int argc, char** argv) {
    using namespace diorama;
    const QCoreApplication application(argc, argv);
    installLanguage();
    return exitStatusOf("resgen", resgenUsage(), [] {
        runResgen(QCoreApplication::arguments().mid(1));
        return 0;
    });
}
