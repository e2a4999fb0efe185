#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Suite.h"

#include <QProcess>

namespace diorama::test {

/// Installs into a scratch folder, and uses what is there.
class InstallTest : public QObject {
    Q_OBJECT

    /// What it printed. Throws if it fails.
    QString run(const QString& program, const QStringList& arguments) const {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.remove("DIORAMA_IMPORT");
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_scratch.path());
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(program, arguments);
        if (!process.waitForFinished(500'000) || process.exitStatus() != QProcess::NormalExit ||
            process.exitCode() != 0)
            throw std::runtime_error((program + ": " + process.readAll().right(3000)).toStdString());
        return process.readAll();
    }

    QString installed(const QString& path) const { return m_scratch.filePath("a prefix/" + path); }

    /// Builds a CMake project against the installed library, with the flags that the library was built with.
    void buildProject(const QString& source, const QString& folder, const QString& moreFlags = {}) const {
        const QString flags = DIORAMA_CXX_FLAGS + moreFlags;
        const QString script =
            m_scratch.write(folder + ".cmake", "separate_arguments(flags UNIX_COMMAND \"" + flags.toUtf8() +
                                                   "\")\nadd_compile_options(${flags})\n");
        run(DIORAMA_CMAKE,
            {"-S", source, "-B", folder, "-G", "Ninja", "-DCMAKE_PREFIX_PATH=" + installed({}),
             "-DCMAKE_PROJECT_INCLUDE=" + script, "-DCMAKE_EXE_LINKER_FLAGS=" + QString(DIORAMA_CXX_FLAGS)});
        run(DIORAMA_CMAKE, {"--build", folder});
    }

    QStringList completionsOf(const QStringList& words) const {
        const QString script =
            R"(source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _diorama "$1"; echo "${COMPREPLY[@]}")";
        return run("bash", QStringList{"-c", script, "bash", installed("share/bash-completion/completions/diorama"),
                                       installed("bin/diorama")} +
                               words)
            .simplified()
            .split(' ');
    }

    Scratch m_scratch;

private Q_SLOTS:
    void initTestCase() { run(DIORAMA_CMAKE, {"--install", DIORAMA_BUILD, "--prefix", installed({})}); }

    void theProgramRunsFromThere() {
        run(installed("bin/diorama"), {"convert", installed("share/doc/diorama/docs/tutorial/table.obj"), "table.glb"});
        VERIFY_CONTAINS(run(installed("bin/diorama"), {"info", "table.glb"}), "Triangles   72");
        QVERIFY(
            run(installed("bin/diorama"), {"--version"}).contains(QRegularExpression(R"(^Diorama \d+\.\d+\.\d+\n$)")));
    }

    void theDesktopFilesAreValid() {
        QCOMPARE(run("desktop-file-validate", {installed("share/applications/org.diorama.Diorama.desktop")}), "");
        // The project has no home page, which AppStream 1.0 warns of. Any other warning or error counts.
        const QString report = run("sh", {"-c", R"(appstreamcli validate --no-net "$0"; true)",
                                          installed("share/metainfo/org.diorama.Diorama.metainfo.xml")});
        VERIFY_CONTAINS(report, "Validation");
        QCOMPARE(report.split('\n').filter(QRegularExpression("^[EW]: (?!.*url-homepage-missing)")), QStringList());
        QVERIFY(QFileInfo::exists(installed("share/icons/hicolor/scalable/apps/org.diorama.Diorama.svg")));
    }

    void everyOptionIsCompletedAndDocumented() {
        const QString manPage = QString(readFile(installed("share/man/man1/diorama.1"))).remove('\\'),
                      manual = readFile(sourcePath("docs/command-line.md"));
        QCOMPARE(completionsOf({"ren"}), QStringList{"render"});
        QCOMPARE(completionsOf({"render", "--f"}), QStringList({"--frames", "--fps"}));
        for (const char* command : {"info", "convert", "render", "explain", "bench", "play"}) {
            QVERIFY(completionsOf({""}).contains(command));
            VERIFY_CONTAINS(run(installed("bin/diorama"), {command, "--help"}), QString("Usage: diorama ") + command);
            for (const QString& term : completionsOf({command, "-"}) + QStringList(QString("diorama ") + command))
                QVERIFY2(manPage.contains(term) && manual.contains(term), qPrintable(term));
        }
    }

    void aProgramWrittenForTheFirstReleaseStillWorks() {
        buildProject(dataPath("release-0.1/program"), "released");
        QCOMPARE(run(m_scratch.filePath("released/every-header"), {}), "");
    }

    void anotherProjectBuildsAndDrawsAScene() {
        // Compiling all the public headers with it shows that they need no others.
        QByteArray everyHeader;
        for (const QByteArray& header :
             readFile(sourcePath("resources/packaging/public-headers.txt")).trimmed().split('\n'))
            everyHeader += "#include <" + header + ">\n";
        buildProject(installed("share/doc/diorama/docs/example"), "example",
                     " -include " + m_scratch.write("all.h", everyHeader));
        run(m_scratch.filePath("example/teapot"), {});
        const QImage picture(m_scratch.filePath("teapot.png"));
        QCOMPARE(picture.size(), QSize(640, 480));
        QVERIFY(qRed(picture.pixel(320, 260)) > 2 * qBlue(picture.pixel(320, 260)));
        QCOMPARE(loadFile(m_scratch.filePath("teapot.diorama")).scene.nodes.size(), 1U);
        VERIFY_CONTAINS(readFile(sourcePath("docs/library.md")),
                        QString(readFile(sourcePath("docs/example/teapot.cpp"))));
    }
};

DIORAMA_SUITE(InstallTest)

} // namespace diorama::test

#include "InstallTest.moc"
