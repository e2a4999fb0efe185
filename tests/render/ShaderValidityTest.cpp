#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Suite.h"

#include <QDirIterator>
#include <QProcess>
#include <QRegularExpression>

namespace diorama::test {

/// Gives every program that the picture tests linked to glslang, the reference compiler, which is stricter than Mesa.
/// CTest runs those tests first, with Mesa writing the programs to DIORAMA_CAPTURED_SHADERS.
class ShaderValidityTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyCapturedProgramCompilesAndLinks() {
        QSet<QByteArray> programs;
        for (QDirIterator files(qEnvironmentVariable("DIORAMA_CAPTURED_SHADERS"), {"*.shader_test"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();)
            programs.insert(readFile(files.next()));
        QVERIFY2(programs.size() > 200, "run this through ctest, which captures the shaders first");

        const Scratch scratch;
        const QRegularExpression stage(R"(\[(\w+) shader\]\n(.*?)(?=\n\[\w+ shader\]|\z))",
                                       QRegularExpression::DotMatchesEverythingOption);
        for (const QByteArray& program : programs) {
            QStringList arguments{"-l"};
            // glslang tells a stage by its file's extension: vert, geom or frag.
            for (const QRegularExpressionMatch& match : stage.globalMatch(QString::fromUtf8(program)))
                arguments.append(scratch.write("stage." + match.captured(1).left(4), match.captured(2).toUtf8()));
            QVERIFY(arguments.size() >= 3);
            QProcess validator;
            validator.start("glslangValidator", arguments);
            QVERIFY(validator.waitForFinished());
            const QByteArray said = validator.readAllStandardOutput();
            QVERIFY2(validator.exitCode() == 0 && !said.contains("WARNING"), said + program.left(600));
        }
    }
};

DIORAMA_SUITE(ShaderValidityTest)

} // namespace diorama::test

#include "ShaderValidityTest.moc"
