#include "core/io/SceneFile.h"
#include "core/edit/SourceEdits.h"
#include "core/io/format/ResArchive.h"
#include "core/platform/Files.h"
#include "core/query/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QScopeGuard>

#include <csignal>
#include <sys/resource.h>

namespace diorama::test {

/// Saving and opening scenes, as archives and as text.
class SceneFileTest : public QObject {
    Q_OBJECT

    static void addBothForms() {
        QTest::addColumn<QString>("name");
        QTest::newRow("archive") << "sample.diorama";
        QTest::newRow("text") << "sample.diorama.json";
    }

private Q_SLOTS:
    void archiveLayoutIsAsDocumented() {
        QByteArray bytes;
        for (const QByteArray& piece : writeResArchive({{"b", "yz"}, {"a", "x"}}, {}))
            bytes += piece;
        QCOMPARE(bytes,
                 QByteArray::fromHex("52455301 00000002 00000001 61 00000001 00000030 00000001 62 00000002 00000031") +
                     QByteArray(14, '\0') + "xyz");
    }

    void openingThenSavingChangesNoByte_data() { addBothForms(); }
    void openingThenSavingChangesNoByte() {
        QFETCH(QString, name);
        const Scratch scratch;
        const QString path = scratch.filePath(name);
        saveScene(variedScene(), path);
        const QByteArray first = readFile(path);
        saveScene(loadFile(path).scene, path);
        QCOMPARE(readFile(path), first);
    }

    void movingOneObjectChangesOneLine() {
        const Scratch scratch;
        const QString path = scratch.filePath("a.diorama.json");
        Scene scene = variedScene();
        saveScene(scene, path);
        const QByteArrayList before = readFile(path).split('\n');
        scene.nodes[named(scene, "Lamp")].transform.position = {0.1, -2, 5297604.861};
        saveScene(scene, path);
        QByteArrayList after = readFile(path).split('\n');
        QCOMPARE(after.size(), before.size());
        after.removeIf([&](const QByteArray& line) { return before.contains(line); });
        QCOMPARE(
            after,
            QByteArrayList{
                R"(    {"id": "node6", "name": "Lamp", "parent": "node4", "position": [0.1, -2, 5297604.861], "light": {"type": "point"}},)"});
    }

    void imagesKeepTheirBytesUnderTheirHash() {
        const Scratch scratch;
        saveScene(loadFile(dataPath("props/crate.obj")).scene, scratch.filePath("a.diorama.json"));
        const QByteArray original = readFile(dataPath("props/planks.png"));
        QCOMPARE(readFile(scratch.filePath("a.assets/" + contentHash(viewOf(original)) + ".png")), original);
        // The published XXH3 128-bit hash of no bytes.
        QCOMPARE(contentHash({}), "99aa06d3014798d86001c324468d497f");
    }

    void savingMendsADamagedImageButKeepsATouchedUpOne() {
        const Scratch scratch;
        const Scene scene = loadFile(dataPath("props/crate.obj")).scene;
        const QByteArray original = readFile(dataPath("props/planks.png")),
                         painted = readFile(dataPath("props/blue.png"));
        for (const auto& [found, left] : {std::pair(original.left(20), original), std::pair(painted, painted)}) {
            const QString asset = scratch.write("a.assets/" + contentHash(viewOf(original)) + ".png", found);
            saveScene(scene, scratch.filePath("a.diorama.json"));
            QCOMPARE(readFile(asset), left);
            // Either way, the scene opens with the image that it was saved with.
            QCOMPARE(loadFile(scratch.filePath("a.diorama.json")).scene.textures[TextureId{1}].image->bytes, original);
        }
    }

    void savingTwiceKeepsThePreviousVersion_data() { addBothForms(); }
    void savingTwiceKeepsThePreviousVersion() {
        QFETCH(QString, name);
        const Scratch scratch;
        const QString path = scratch.filePath(name);
        Scene scene = variedScene();
        saveScene(scene, path);
        const QByteArray first = readFile(path);
        scene.nodes[named(scene, "Lamp")].name = "Lamq";
        saveScene(scene, path);
        saveScene(scene, path);
        QCOMPARE(readFile(previousVersionOf(path)), first);
    }

    void aMovedProjectFindsItsModels_data() { addBothForms(); }
    void aMovedProjectFindsItsModels() {
        QFETCH(QString, name);
        const Scratch scratch;
        const QString model = scratch.write("private/models/a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
        Scene scene = loadFile(model).scene;
        markSource(scene, model);
        const QString path = scratch.write("private/scenes/" + name, QByteArray());
        saveScene(scene, path);
        QVERIFY(readFile(path).contains("\"../models/a.obj\"") && !readFile(path).contains("private"));

        QVERIFY(QDir(scratch.path()).rename("private", "moved"));
        QVERIFY(QFile::link(scratch.filePath("moved/scenes"), scratch.filePath("link")));
        for (const QString folder : {"moved/scenes/", "link/"})
            QCOMPARE(loadFile(scratch.filePath(folder + name)).scene.meshes[MeshId{1}].source.file,
                     scratch.filePath("moved/models/a.obj"));

        // The whole project is reached through a link.
        QVERIFY(QFile::link(scratch.filePath("moved"), scratch.filePath("project")));
        markSource(scene, scratch.filePath("project/models/a.obj"));
        saveScene(scene, scratch.filePath("project/scenes/" + name));
        QVERIFY(readFile(scratch.filePath("moved/scenes/" + name)).contains("\"../models/a.obj\""));
    }

    void damageToAnyByteOfAnArchiveIsNoticed() {
        const Scratch scratch;
        saveScene(loadFile(dataPath("props/crate.obj")).scene, scratch.filePath("a.diorama"));
        const QByteArray whole = readFile(scratch.filePath("a.diorama"));
        for (qsizetype i = 0; i < whole.size(); ++i) {
            QByteArray flipped = whole;
            flipped[i] = char(flipped[i] ^ (1 << i % 8));
            for (const QByteArray& damaged : {flipped, whole.left(i)}) {
                QStringList said;
                const QString error = errorFrom([&] { said = loadFile(scratch.write("b.diorama", damaged)).warnings; });
                QVERIFY2((error + said.value(0)).startsWith("b.diorama"), qPrintable(QString::number(i)));
            }
        }
    }

    void fullDiskLeavesThePreviousSceneWhole_data() { addBothForms(); }
    void fullDiskLeavesThePreviousSceneWhole() {
        QFETCH(QString, name);
        const Scratch scratch;
        const Scene previous = loadFile(dataPath("props/crate.obj")).scene, next = variedScene();
        saveScene(previous, scratch.filePath(name));
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, SIG_IGN);
        for (const rlim_t room : {0, 100, 1000}) {
            const QString error = errorFrom([&] {
                const rlimit tight{room, usual.rlim_max};
                const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &usual); });
                setrlimit(RLIMIT_FSIZE, &tight);
                saveScene(next, scratch.filePath(name));
            });
            VERIFY_CONTAINS(error, "cannot be written");
            QCOMPARE(describe(loadFile(scratch.filePath(name)).scene), describe(previous));
        }
        QCOMPARE(QDir(scratch.path()).entryList(QDir::Files | QDir::Hidden), QStringList(name));
    }

    // The files in data/version-1 are frozen: they stand for what users have saved.
    void version1StillOpens_data() { addBothForms(); }
    void version1StillOpens() {
        QFETCH(QString, name);
        const LoadedFile loaded = loadFile(dataPath("version-1/" + name));
        const Scene& scene = loaded.scene;
        QCOMPARE(loaded.warnings, QStringList());
        QCOMPARE(outline(scene), "Rig(Crate Lamp) Floor Eye");
        QCOMPARE(measure(scene).triangles, size_t(14));
        COMPARE_NEAR(measure(scene).area, 10.0 + 24.0, 1e-9);
        QCOMPARE(scene.world.activeCamera, named(scene, "Eye"));
        QCOMPARE(scene.world.fog.mode, FogMode::Exp);
        QCOMPARE(scene.nodes[named(scene, "Lamp")].light()->cutoff, 30.0);
        const Material& wood = scene.materials[scene.nodes[named(scene, "Crate")].instance()->material(0)];
        QCOMPARE(scene.textures[wood.map(MapSlot::Diffuse)].image->pixels.pixel(0, 1), qRgb(200, 140, 70));
    }

    void version1RenderingSettingsStillOpen() {
        const LoadedFile loaded = loadFile(dataPath("version-1/extras.diorama.json"));
        const Scene& scene = loaded.scene;
        QCOMPARE(loaded.warnings, QStringList());
        QCOMPARE(scene.effects[EffectId{1}].kernel[1].y, -4.0);
        QCOMPARE(scene.effects[EffectId{2}].shader.uniforms.at("waveHeight").x, 2.0);
        QCOMPARE(scene.materials[MaterialId{1}].backMaterial, MaterialId{2});
        QCOMPARE(scene.materials[MaterialId{3}].lineBits(), 0x3333);
        QCOMPARE(scene.textures[TextureId{1}].pattern.value().cells, 4);
        QCOMPARE(scene.nodes[named(scene, "Eye")].camera()->target, named(scene, "Pot"));
        QCOMPARE(scene.geometry(scene.nodes[named(scene, "Fan")])->data().count(Primitive::Triangles), size_t(2));
        QVERIFY(scene.nodes[named(scene, "Knife")].clipPlane() && scene.world.output.transparent);
    }
};

DIORAMA_SUITE(SceneFileTest)

} // namespace diorama::test

#include "SceneFileTest.moc"
