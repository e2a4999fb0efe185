#include "core/edit/AddEdits.h"
#include "core/io/format/MeshCodec.h"
#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Programs.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QtEndian>

#include <sys/stat.h>

namespace diorama::test {

/// The real program, under a cap of 2 GB.
class LimitsTest : public QObject {
    Q_OBJECT

    Outcome run(const QStringList& arguments) const {
        return runProgram("diorama", arguments, m_scratch.path(), {.memory = 2'000'000'000});
    }

    /// A scene with `count` objects in one list. In `item`, %1 is its number and %2 the number before.
    QString sceneOf(const QByteArray& list, int count, const QByteArray& first, const QByteArray& item) const {
        QByteArray text = "{'format': 'diorama', 'version': 1, '" + list + "': [" + first;
        for (int i = 1; i < count; ++i)
            text +=
                ',' + QByteArray(item).replace("%1", QByteArray::number(i)).replace("%2", QByteArray::number(i - 1));
        return m_scratch.write("a.diorama.json", text.append("]}").replace('\'', '"'));
    }

    /// Its exit status and all that it said.
    QString answerTo(const QString& file) const {
        const Outcome outcome = run({"info", file});
        return QString::number(outcome.status) + ' ' + outcome.errors;
    }

    Scratch m_scratch;

private Q_SLOTS:
    void aDeepTreeOpensUpToTheLimit() {
        QCOMPARE(answerTo(sceneOf("nodes", 100'000, "{'id': '0'}", "{'id': '%1', 'parent': '%2'}")), "0 ");
        VERIFY_CONTAINS(answerTo(sceneOf("nodes", 100'001, "{'id': '0'}", "{'id': '%1', 'parent': '%2'}")),
                        "1 diorama: a.diorama.json: objects may be nested at most");
    }

    void aSmallFileCannotAskForEndlessWork() {
        const QByteArray ball = "{'id': '%1', 'shape': 'sphere', 'segments': 1024, 'rings': 1024}";
        VERIFY_CONTAINS(answerTo(sceneOf("meshes", 500, ball, ball)),
                        "1 diorama: a.diorama.json: a scene's shapes may have at most");
        VERIFY_CONTAINS(
            answerTo(sceneOf("textures", 5000, "{'id': '0', 'pattern': 'noise'}", "{'id': '%1', 'pattern': 'noise'}")),
            QString("at most %L1 patterns").arg(1000));
        VERIFY_CONTAINS(answerTo(sceneOf("nodes", 5'000'001, "0", "0")), QString("at most %L1 objects").arg(5'000'000));
        VERIFY_CONTAINS(run({"render", dataPath("props/crate.obj"), "-o", "a.png", "--size", "65000x65000"}).errors,
                        "A picture has at most");
    }

    void hugeFilesAreRefusedUnread() {
        for (const auto& [name, gibibytes, message] :
             {std::tuple("a.obj", 16, "at most 16 GiB"), std::tuple("b.diorama.json", 1, "at most 1 GiB")}) {
            QVERIFY(QFile::resize(m_scratch.write(name, QByteArray()), (qint64(gibibytes) << 30) + 1));
            VERIFY_CONTAINS(answerTo(name), message);
        }
    }

    void headersThatPromiseTooMuchCostOnlyTheirAsset() {
        QByteArray mesh = encodeMesh({});
        qToLittleEndian<quint32>(900'000'000, mesh.data() + 16);
        m_scratch.write("a.mesh", mesh);
        VERIFY_CONTAINS(answerTo(sceneOf("meshes", 1, "{'id': 'm', 'file': 'a.mesh'}", {})), "a mesh holds at most");
        m_scratch.write("a.tga", QByteArray::fromHex("000002 0000000000 00000000 0050 0050 1800"));
        VERIFY_CONTAINS(answerTo(sceneOf("textures", 1, "{'id': 't', 'file': 'a.tga'}", {})),
                        "the limit is 16384 a side");
    }

    void pipesDevicesAndFoldersAreNamed() {
        QVERIFY(mkfifo(QFile::encodeName(m_scratch.filePath("pipe.obj")).constData(), 0600) == 0);
        QVERIFY(QFile::link("/dev/zero", m_scratch.filePath("device.obj")) &&
                QDir(m_scratch.path()).mkdir("folder.obj"));
        for (const auto& [name, message] :
             {std::pair("pipe.obj", "a device or a pipe"), std::pair("device.obj", "a device or a pipe"),
              std::pair("folder.obj", "a folder")}) {
            VERIFY_CONTAINS(answerTo(name), message);
            for (const char* list : {"meshes", "textures"})
                VERIFY_CONTAINS(answerTo(sceneOf(list, 1, "{'id': 'a', 'file': '" + QByteArray(name) + "'}", {})),
                                message);
            VERIFY_CONTAINS(run({"convert", dataPath("props/crate.obj"), name}).errors, message);
        }
    }

    void anEditCannotMakeWhatWouldNotOpen() {
        Scene scene;
        for (int i = 0; i < 24; ++i)
            scene.meshes.add({{}, Shape{.kind = ShapeKind::Sphere, .segments = 1024, .rings = 1024}, makeGeometry({})});
        Document document(scene);
        Transaction edit(document, "Add Box");
        addShape(edit, ShapeKind::Box, Vec3(0));
        VERIFY_CONTAINS(errorFrom([&] { edit.checkLimits(); }), "Add Box: a scene's shapes may have at most");
    }
};

DIORAMA_SUITE(LimitsTest)

} // namespace diorama::test

#include "LimitsTest.moc"
