#include "core/io/SceneFile.h"
#include "tests/support/Editor.h"

namespace diorama::test {

/// Where one feature could undo what another promises.
class GuardedEditsTest : public QObject {
    Q_OBJECT

    static Scene boxes() {
        Scene scene;
        const NodeId shelf = addNode(scene, "Shelf");
        scene.nodes[addNode(scene, "Fixed", {.position = {3, 0, 0}}, instanceOf(scene, {}), shelf)].locked = true;
        addNode(scene, "Loose", {}, instanceOf(scene, {}));
        addNode(scene, "Camera", {.position = {0, 1, 5}}, Camera());
        return scene;
    }

private Q_SLOTS:
    void aLockedObjectGuidesAlignmentAndProtectsItsParent() {
        Editor editor(boxes());
        editor.select({"Loose", "Fixed"});
        editor.choose("align.x.middle");
        COMPARE_NEAR(editor.node("Loose").transform.position, Vec3(3, 0, 0), 1e-9);
        editor.select({"Shelf"});
        editor.choose("edit.delete");
        QCOMPARE(outline(editor.scene()), "Shelf(Fixed) Loose Camera");
        VERIFY_CONTAINS(editor.problems().join(' '), "“Fixed” is locked");
    }

    void aPreviewedCameraCanVanishUnderACommand() {
        Editor editor(boxes());
        editor.select({"Camera"});
        for (const char* command : {"view.setCamera", "view.pilot"}) {
            editor.window.commands()["array.linear"]->trigger();
            editor.window.commands()[command]->trigger();
            editor.window.viewport().navigate([](OrbitCamera& camera) { camera.zoom(0.9, Vec3(0)); });
            QCOMPARE(outline(editor.scene()), "Shelf(Fixed) Loose Camera");
        }
    }

    void oneEscapeCancelsAnUntouchedDialog() {
        Editor editor(boxes());
        editor.select({"Loose"});
        editor.choose("array.linear");
        QTest::keyClick(editor.control("Count"), Qt::Key_Escape);
        QCOMPARE(outline(editor.scene()), "Shelf(Fixed) Loose Camera");
    }

    void aPreviousVersionOpensAsChangesToItsFile() {
        const Scratch scratch;
        const QString path = scratch.filePath("a.diorama");
        Scene earlier = boxes();
        earlier.world.background = {1, 0, 0};
        saveScene(earlier, path);
        saveScene({}, path);
        Editor editor;
        editor.answerWithFile(path + ".bak");
        editor.press(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(describe(editor.scene()), describe(earlier));
        QVERIFY(editor.window.saver().path() == path && editor.window.isWindowModified());
    }

    void anExportThatIsWaitingSurvivesClosing() {
        const Scratch scratch;
        Editor editor(boxes());
        editor.window.workspace().jobs.start("Endless", [](Progress& progress) -> Jobs::Finish {
            for (;; QThread::msleep(5))
                progress.throwIfCancelled();
        });
        editor.answerWithFile(scratch.filePath("a.obj"));
        editor.window.commands()["file.export"]->trigger();
        QVERIFY(editor.window.close());
        QCOMPARE(loadFile(scratch.filePath("a.obj")).scene.meshes.size(), 2U);
    }
};

DIORAMA_SUITE(GuardedEditsTest)

} // namespace diorama::test

#include "GuardedEditsTest.moc"
