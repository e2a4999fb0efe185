#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/query/Statistics.h"
#include "core/scene/View.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QScopeGuard>
#include <QStringEncoder>

#include <future>
#include <thread>

namespace diorama::test {

/// The formats that Assimp reads, and the child process in which it runs.
class OtherFormatsTest : public QObject {
    Q_OBJECT

    LoadedFile read(const QString& name, const QByteArray& text) const { return loadFile(m_scratch.write(name, text)); }

    /// Runs `work` with a shell script standing in for the importer.
    void withImporter(const QByteArray& script, const std::function<void()>& work) const {
        const QString path = m_scratch.write("importer", "#!/bin/sh\n" + script);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        const auto restore = qScopeGuard([usual = qgetenv("DIORAMA_IMPORT")] { qputenv("DIORAMA_IMPORT", usual); });
        qputenv("DIORAMA_IMPORT", path.toLocal8Bit());
        work();
    }

    static inline const QByteArray stl = "solid t\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 2 0 0\nvertex "
                                         "0 3 0\nendloop\nendfacet\nendsolid t\n";
    Scratch m_scratch;

private Q_SLOTS:
    void stlGetsItsNormals() {
        const Scene scene = read("a.STL", stl).scene;
        QCOMPARE(measure(scene).area, 3.0);
        COMPARE_NEAR(Vec3(scene.meshes[MeshId{1}].geometry->data().normals[0]), Vec3(0, 0, 1), 0);
    }

    void markedTextReadsTheSame() {
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE}) {
            const auto marked = [&](const QByteArray& text) {
                return QByteArray(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(QString(text)));
            };
            QCOMPARE(measure(read("a.stl", marked(stl)).scene).area, 3.0);
            QCOMPARE(measure(read("a.dae", marked(readFile(dataPath("formats/centimetres-z-up.dae")))).scene).triangles,
                     size_t(2));
            QCOMPARE(measure(read("a.fbx", marked(readFile(dataPath("formats/inches-z-up.fbx")))).scene).triangles,
                     size_t(1));
        }
    }

    void plyHasConcaveFacesColoursAndClouds() {
        const QByteArray head =
            "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
            "property uchar red\nproperty uchar green\nproperty uchar blue\n";
        const QByteArray vertices = "end_header\n0 0 0 255 51 0\n2 1 0 255 51 0\n4 0 0 255 51 0\n2 3 0 255 51 0\n";
        const Scene dart =
            read("a.ply", head + "element face 1\nproperty list uchar int vertex_indices\n" + vertices + "4 0 1 2 3\n")
                .scene;
        QCOMPARE(measure(dart).area, 4.0);
        COMPARE_NEAR(Vec3(dart.meshes[MeshId{1}].geometry->data().colors.at(0)), Vec3(1, 0.2, 0), 1e-6);
        QCOMPARE(measure(read("a.ply", head + vertices).scene).points, size_t(4));
        VERIFY_CONTAINS(
            read("a.ply", head + "element face 1\nproperty list uchar int corners\n" + vertices + "3 0 1 2\n")
                .warnings.join(' '),
            "promises more faces");
    }

    void everyTruncatedPlyIsRefused() {
        const QByteArray head = " 1.0\nelement vertex 3\nproperty uchar x\nproperty uchar y\nproperty uchar z\n"
                                "element face 1\nproperty list uchar uchar vertex_indices\nend_header\n";
        const QByteArrayList files{"ply\nformat ascii" + head + "0 0 0\n1 0 0\n0 2 0\n3 0 1 2",
                                   "ply\nformat binary_big_endian" + head +
                                       QByteArray::fromHex("000000 010000 000200 03000102")};
        for (const QByteArray& whole : files) {
            QCOMPARE(measure(read("a.ply", whole).scene).area, 1.0);
            for (qsizetype cut = 1; cut < 40; cut += 3)
                QVERIFY(errorFrom([&] {
                            read("a.ply", whole.chopped(cut));
                        }).contains(QRegularExpression("cut short|inside its header")));
        }
    }

    void colladaHonoursItsUnitAndUpAxis() {
        const Scene scene = loadFile(dataPath("formats/centimetres-z-up.dae")).scene;
        QCOMPARE(outline(scene), "centimetres-z-up(One Two Eye)");
        QCOMPARE(scene.meshes.size(), size_t(1));
        COMPARE_NEAR(measure(scene).bounds.max, Vec3(1, 2, 3), 1e-5);
        const Camera& camera = *scene.nodes[named(scene, "Eye")].camera();
        COMPARE_NEAR(Vec3(camera.fov, camera.nearClip, camera.farClip), Vec3(30, 0.1, 50), 1e-3);
    }

    void fbxHonoursItsUnitAndUpAxis() {
        const Scene scene = loadFile(dataPath("formats/inches-z-up.fbx")).scene;
        QCOMPARE(outline(scene), "inches-z-up(Sail Eye(Eye))");
        // 90° across a picture twice as wide as it is high, looking along X.
        const View view = defaultView(scene, Poses(scene), {2, 1});
        COMPARE_NEAR(view.camera.fov, 53.1301, 1e-3);
        COMPARE_NEAR(view.forward(), Vec3(1, 0, 0), 1e-9);
        COMPARE_NEAR(measure(scene).bounds.max, Vec3(2.54, 5.08, 1.27), 1e-5);
    }

    void aModelOfAnyFormatCanBeASceneFilesMesh() {
        m_scratch.write("part.stl", stl);
        const Scene scene =
            read("a.diorama.json", R"({"format": "diorama", "version": 1, "meshes": [{"id": "m", "file": "part.stl"}],
                                                       "nodes": [{"id": "n", "mesh": "m", "scale": [2, 1, 1]}]})")
                .scene;
        QCOMPARE(measure(scene).area, 6.0);
    }

    void refusalsAndCrashesAreOnlyMessages() {
        VERIFY_CONTAINS(errorFrom([&] { read("a.3ds", "not a model at all"); }), "a.3ds: it cannot be read");
        withImporter("kill -SEGV $$",
                     [&] { VERIFY_CONTAINS(errorFrom([&] { read("a.3ds", stl); }), "a.3ds: the importer crashed"); });
    }

    void cancellingEndsAnImporterThatHangs() {
        withImporter("exec sleep 1000", [&] {
            Progress progress;
            [[maybe_unused]] const std::future<void> canceller = std::async(std::launch::async, [&] {
                QThread::msleep(100);
                progress.cancel();
            });
            QVERIFY_THROWS_EXCEPTION(Cancelled, loadFile(m_scratch.write("a.3ds", stl), progress));
        });
    }

    void theImportersProgressIsPassedOn() {
        withImporter("printf '\\0010.5\\n' >&2; exec sleep 1000", [&] {
            Progress progress;
            [[maybe_unused]] auto reading =
                std::async(std::launch::async, [&] { loadFile(m_scratch.write("a.3ds", stl), progress); });
            const bool hasAdvanced = QTest::qWaitFor([&] { return progress.fraction() == 0.4; }, 60'000);
            progress.cancel();
            QVERIFY(hasAdvanced);
        });
        withImporter("printf 'no \\0010.5\\nroom' >&2; exit 1",
                     [&] { QCOMPARE(errorFrom([&] { read("a.3ds", stl); }), "a.3ds: no room"); });
    }
};

DIORAMA_SUITE(OtherFormatsTest)

} // namespace diorama::test

#include "OtherFormatsTest.moc"
