#include "tests/support/Editor.h"

namespace diorama::test {

/// The main job, from an empty window to a reopened file.
class JourneyTest : public QObject {
    Q_OBJECT

    static QImage throughTheCamera(Editor& editor) {
        editor.press(Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier);
        editor.press(Qt::Key_0);
        QImage picture = editor.picture();
        editor.press(Qt::Key_0);
        return picture;
    }

private Q_SLOTS:
    void buildLightUndoSaveAndReopenARoom() {
        const Scratch scratch;
        const QString props = scratch.copy("props"), saved = scratch.filePath("room.diorama");
        Editor editor;
        editor.press(Qt::Key_N, Qt::ControlModifier);
        const QStringList atStart = describe(editor.scene());

        editor.choose("add.shape.plane");
        editor.type("Size X", "8");
        editor.type("Size Z", "6,5");
        for (const char* file : {"/table.obj", "/crate.obj", "/statue.obj"}) {
            editor.answerWithFile(props + file);
            editor.press(Qt::Key_I, Qt::ControlModifier);
        }
        QCOMPARE(outline(editor.scene()), "Sun Fill Light Plane table(Top Foot) crate statue");
        QCOMPARE(editor.stepCount(), 6);
        editor.type("Position X", "-2");

        editor.press(Qt::Key_Home);
        editor.clickAt({0, 1, 0});
        QCOMPARE(editor.selectedNames(), QStringList{"crate"});
        const Vec3 grip = Vec3(0.8, 0, 0) * editor.controls().gizmo()->radius();
        Editor::drag(&editor.controls(), editor.pixelOf(grip), editor.pixelOf(grip + Vec3(2, 0, 0)),
                     Qt::ControlModifier);
        COMPARE_NEAR(editor.node("crate").transform.position, Vec3(2, 0, 0), 1e-9);

        editor.clickAt({-2, 1, 0});
        editor.showPanel("Materials");
        editor.click("Diffuse texture");
        editor.answerWithFile(props + "/blue.png");
        editor.pickFromMenu("Load Image…");
        QVERIFY(editor.scene().material(editor.node("statue").instance()->material(0)).diffuse == Vec3(1));
        const QColor statue = editor.picture().pixelColor(editor.pixelOf({-2, 1, 0.3}));
        QVERIFY(statue.blue() > 3 * statue.red());

        const QPoint underLamp = editor.pixelOf({0.3, 0.8, 0.3});
        const int unlitRed = qRed(editor.picture().pixel(underLamp));
        editor.choose("add.light.spot");
        QVERIFY(qRed(editor.picture().pixel(underLamp)) > unlitRed + 10);
        editor.choose("add.camera");
        const QStringList atEnd = describe(editor.scene());
        const QImage picture = throughTheCamera(editor);

        QCOMPARE(editor.stepCount(), 11);
        for (int i = 0; i < 11; ++i)
            editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(describe(editor.scene()), atStart);
        QVERIFY(!editor.window.isWindowModified());
        for (int i = 0; i < 11; ++i)
            editor.press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(describe(editor.scene()), atEnd);
        QCOMPARE(throughTheCamera(editor), picture);

        editor.answerWithFile(scratch.filePath("room"));
        editor.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!editor.window.isWindowModified());
        QVERIFY(QDir(props).removeRecursively());
        QVERIFY(editor.window.close());

        Editor later;
        later.answerWithFile(saved);
        later.press(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(describe(later.scene()), atEnd);
        QCOMPARE(throughTheCamera(later), picture);
        QCOMPARE(editor.problems() + later.problems(), QStringList());
    }
};

DIORAMA_SUITE(JourneyTest)

} // namespace diorama::test

#include "JourneyTest.moc"
