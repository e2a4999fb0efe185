#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Programs.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// Has the real program replace a scene while each step of writing fails in turn.
class SafeSavingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFaultAtAnyStepLeavesOneWholeScene_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<bool>("kills");
        for (const char* name : {"a.diorama", "a.diorama.json"})
            for (const bool kills : {false, true})
                QTest::addRow("%s, %s", name, kills ? "killed" : "disk full") << name << kills;
    }

    void aFaultAtAnyStepLeavesOneWholeScene() {
        QFETCH(QString, name);
        QFETCH(bool, kills);
        const Scene old = loadFile(dataPath("props/table.obj")).scene;
        const QStringList fresh = describe(loadFile(dataPath("props/crate.obj")).scene);
        int failures = 0;
        for (int step = 1;; ++step) {
            QVERIFY(step < 100);
            const Scratch scratch;
            const QString path = scratch.filePath(name);
            saveScene(old, path);
            const Outcome outcome =
                runProgram("diorama", {"convert", dataPath("props/crate.obj"), name}, scratch.path(),
                           {{{"LD_PRELOAD", DIORAMA_PROBES "/libwrite_faults.so"},
                             {"DIORAMA_FAULT_AT", QString::number(step)},
                             {"DIORAMA_FAULT_KILLS", kills ? "1" : ""}}});
            const LoadedFile left = loadFile(path);
            QCOMPARE(left.warnings, QStringList());
            if (outcome.status == 0) {
                QCOMPARE(describe(left.scene), fresh);
                QCOMPARE(describe(loadFile(previousVersionOf(path)).scene), describe(old));
                break;
            }
            QVERIFY(describe(left.scene) == describe(old) || (kills && describe(left.scene) == fresh));
            if (!kills)
                VERIFY_CONTAINS(outcome.errors, "cannot be written");
            ++failures;
        }
        QVERIFY(failures >= 4);
    }

    void aDamagedAssetCostsOnlyItselfAndTheOriginalStays() {
        const Scratch scratch;
        const Scene whole = loadFile(dataPath("props/table.obj")).scene;
        QByteArray bytes = packScene(whole, {});
        bytes[bytes.indexOf("DMSH") + 60] ^= 1;
        const LoadedFile loaded = loadFile(scratch.write("a.diorama", bytes));
        QVERIFY(loaded.isDamaged);
        QCOMPARE(loaded.warnings.size(), 1);
        QCOMPARE(outline(loaded.scene), outline(whole));
        const bool lostTop = loaded.scene.geometry(loaded.scene.nodes[named(whole, "Top")])->data().indices.empty();
        VERIFY_CONTAINS(loaded.warnings[0], lostTop ? "“Top” is left out" : "“Foot” is left out");
        const NodeId kept = named(whole, lostTop ? "Foot" : "Top");
        QVERIFY(loaded.scene.geometry(loaded.scene.nodes[kept])->data() == whole.geometry(whole.nodes[kept])->data());

        QCOMPARE(runProgram("diorama", {"convert", "a.diorama", "./a.diorama"}, scratch.path()).status, 1);
        QCOMPARE(readFile(scratch.filePath("a.diorama")), bytes);
    }

    void aMissingMeshComesBackWithItsFile() {
        const Scratch scratch;
        const QString path =
            scratch.write("a.diorama.json",
                          QByteArray("{'format': 'diorama', 'version': 1, 'meshes': [{'id': 'm', 'file': 'gone.obj'}]}")
                              .replace('\'', '"'));
        const LoadedFile loaded = loadFile(path);
        VERIFY_CONTAINS(loaded.warnings.value(0), "cannot find gone.obj");
        saveScene(loaded.scene, path);
        scratch.write("gone.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
        QCOMPARE(loadFile(path).scene.meshes[MeshId{1}].geometry->data().indices.size(), 3U);
    }
};

DIORAMA_SUITE(SafeSavingTest)

} // namespace diorama::test

#include "SafeSavingTest.moc"
